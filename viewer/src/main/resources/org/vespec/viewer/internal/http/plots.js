// One uPlot for each signal, and for the violations and the recorder's losses, on one time axis.

import { byId, does, el } from './dom.js';
import { Painter, colour, stretches } from './paint.js';
import { axisSteps, timeText } from './time.js';
import { view } from './view.js';

const LEFT = 58;
const RIGHT = 30;
const HEIGHTS = { marks: 14, lane: 24, line: 104, axis: 30 };

const figures = new Map();

/** What is drawn now: the run, the range, the window of a violation, and what to do on a selection or a click. */
let scene;

export const plotColumns = () => Math.max(100, byId('plots').clientWidth - LEFT - RIGHT);

function valueText(track, value) {
  if (value === null) {
    return 'invalid';
  }
  return track.isBoolean ? String(value !== 0) : track.names[value] ?? `${Number(value.toPrecision(10))} ${track.unit}`.trim();
}

const tickText = value => (Math.abs(value) >= 1e7 ? value.toExponential(2) : String(Number(value.toPrecision(8))));

class Figure {
  constructor(track) {
    this.track = track;
    this.stretches = [];
    this.readout = el('output', {});
    this.element = el('figure', { 'data-track': track.name }, track.shape !== 'axis' && el('figcaption', {},
      el('b', {}, track.name), el('span', { class: 'quiet' }, track.caption), this.readout,
      track.isSignal && el('button', { class: 'close', ...does('togglePlot', track.name), 'aria-label': `Remove ${track.name}` }, '✕')));
    this.plot = new uPlot(this.options(track.shape), [[], []], this.element);
    this.plot.over.addEventListener('click', event => {
      if (Math.abs(event.clientX - this.pressedAt) < 4) {
        scene.onPick(this.plot.posToVal(event.offsetX, 'x'));
      }
    });
    this.plot.over.addEventListener('mousedown', event => { this.pressedAt = event.clientX; });
    this.plot.over.addEventListener('wheel', event => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        scene.onZoom(event.deltaY < 0 ? 0.7 : 1 / 0.7, this.plot.posToVal(event.offsetX, 'x'));
      }
    }, { passive: false });
  }

  options(shape) {
    const look = { stroke: colour('quiet'), font: '11.5px system-ui, sans-serif', ticks: { show: false } };
    const grid = { stroke: colour('rule'), width: 1 };
    const isLine = shape === 'line';
    return {
      width: byId('plots').clientWidth,
      height: HEIGHTS[shape],
      padding: [isLine ? 5 : 0, RIGHT, isLine ? 5 : 0, isLine ? 0 : LEFT],
      legend: { show: false },
      cursor: {
        y: false, points: { show: false }, sync: { key: 'time' }, drag: { setScale: false, dist: 4 },
        bind: { dblclick: () => null, click: () => null },
      },
      scales: { x: { time: false, range: () => [scene.range.from, scene.range.to] }, y: { range: () => this.valueRange() } },
      axes: [
        {
          ...look, grid, space: () => (scene.run.clock === 'seconds' ? 84 : 110), gap: 2, size: shape === 'axis' ? 22 : 0, incrs: () => axisSteps(scene.run),
          values: (plot, times, axis, space, step) => times.map(time => (shape === 'axis' ? timeText(scene.run, time, step) : '')),
        },
        { ...look, grid, show: isLine, size: LEFT, gap: 3, space: 17, values: (plot, values) => values.map(tickText) },
      ],
      series: [{}, {
        stroke: colour('line'), fill: colour('line'), width: 1.5, points: { show: false },
        paths: plot => (isLine ? new Painter(plot).line(this.stretches) : null),
      }],
      hooks: {
        drawAxes: [plot => this.paintBelow(new Painter(plot))],
        draw: [plot => this.paintAbove(new Painter(plot))],
        setCursor: [plot => this.read(plot)],
        setSelect: [plot => this.select(plot)],
      },
    };
  }

  valueRange() {
    const values = this.stretches.flatMap(stretch => [stretch.value, stretch.max]).filter(Number.isFinite);
    const [min, max] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 1];
    const margin = (max - min) / 12 || Math.abs(max) / 20 || 1;
    return [min - margin, max + margin];
  }

  paintBelow(painter) {
    painter.clipped(() => painter.troubles(this.stretches));
  }

  paintAbove(painter) {
    const { track } = this;
    painter.clipped(() => {
      if (track.shape === 'lane') {
        painter.lane(this.stretches, value => valueText(track, value), track.isBoolean);
        painter.troubles(this.stretches.filter(stretch => stretch.from === stretch.to || stretch.value === undefined));
      } else if (track.shape === 'marks') {
        painter.bars(track.columns.map(column => ({ from: column.start, to: column.end })), colour(track.mood), 0.1, 0.9);
      }
      painter.marks(scene.window, view.at);
    });
  }

  read(plot) {
    const { track } = this;
    if (track.shape === 'marks') {
      this.readout.value = `${track.columns.reduce((sum, column) => sum + column.count, 0).toLocaleString('en')} in view`;
      return;
    }
    const isPointed = plot.cursor.left >= 0;
    const time = isPointed ? plot.posToVal(plot.cursor.left, 'x') : view.at ?? Math.min(scene.range.to, scene.run.end);
    const stretch = this.stretches.findLast(each => each.from <= time);
    let text = stretch ? valueText(track, stretch.value ?? null) : 'no sample yet';
    if (stretch?.kind === 'changes') {
      text = `${valueText(track, stretch.min)} to ${valueText(track, stretch.max)}`;
    } else if (stretch?.kind === 'gap') {
      text = stretch.value === null ? 'no samples' : `last value ${text}; no samples`;
    }
    const isInView = time >= scene.range.from && time <= scene.range.to;
    this.readout.value = isInView ? `${text} at ${timeText(scene.run, time, (scene.range.to - scene.range.from) / 1000)}` : '';
  }

  select(plot) {
    const { left, width } = plot.select;
    plot.setSelect({ left: 0, width: 0 }, false);
    // Every plot hears of a selection, and only the one under the mouse has an event.
    if (width >= 4 && plot.cursor.event) {
      scene.onSelect(plot.posToVal(left, 'x'), plot.posToVal(left + width, 'x'));
    }
  }

  update(track) {
    this.track = track;
    this.stretches = track.isSignal ? stretches(track, scene.range, scene.run.end) : [];
    this.plot.batch(() => {
      this.plot.setSize({ width: byId('plots').clientWidth, height: HEIGHTS[track.shape] });
      this.plot.setData([[scene.range.from, scene.range.to], this.valueRange()]);
    });
    this.read(this.plot);
  }
}

const column = ([start, end, count, min, max, last, hasInvalid, longestPause]) =>
  ({ start, end, count, min, max, last, hasInvalid, longestPause });

export function drawPlots(tracks, newScene) {
  scene = newScene;
  const wanted = new Map([{ name: 'time', shape: 'axis', columns: [] }, ...tracks].map(track => [
    [track.shape, track.name, track.caption].join('\n'),
    { ...track, columns: track.columns.map(column), before: track.before && column(track.before) },
  ]));
  for (const [key, figure] of figures) {
    if (!wanted.has(key)) {
      figure.plot.destroy();
      figure.element.remove();
      figures.delete(key);
    }
  }
  [...wanted].forEach(([key, track], index) => {
    if (!figures.has(key)) {
      figures.set(key, new Figure(track));
    }
    const figure = figures.get(key);
    if (byId('plots').children[index] !== figure.element) {
      byId('plots').insertBefore(figure.element, byId('plots').children[index]);
    }
    figure.update(track);
  });
}
