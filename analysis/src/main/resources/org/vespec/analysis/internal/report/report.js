// Draws each <figure> from the JSON inside it. ChartData.java writes that; Charts.java says what a position is.
"use strict";

/**
 * @typedef {object} Chart
 * @property {"violations" | "signal"} kind
 * @property {boolean} isTimed
 * @property {number} start the time of position 0, in seconds
 * @property {number} end the last position of the run
 * @property {number} [width] of a bin
 * @property {number[]} [counts] violations in each bin
 * @property {boolean} [isBoolean]
 * @property {number[]} [positions]
 * @property {number[]} [values]
 * @property {number} [from] with the next four, for a chart of one violation
 * @property {number} [to]
 * @property {number} [origin]
 * @property {number} [windowStart]
 * @property {number} [windowEnd]
 */

/** What fits between the margins of both A4 and Letter, in CSS pixels. */
const PAPER_WIDTH = 680;
const YEAR_2000 = 946684800;
const CLOCK_STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600,
  900, 1800, 3600, 7200, 21600, 43200, 86400, 604800, 2592000, 31536000, 315360000];
const WHOLE_STEPS = Array.from({ length: 16 }, (_, power) => [1, 2, 5].map((step) => step * 10 ** power)).flat();

/** @type {uPlot[]} The charts of the whole run, which zoom together. */
const linked = [];

/** @param {string} name */
const colour = (name) => getComputedStyle(document.body).getPropertyValue("--" + name).trim();

/** @param {number} value */
const plain = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 15 });

/** @param {Chart} chart */
const isDate = (chart) => chart.isTimed && chart.start >= YEAR_2000;

/** @param {Chart} chart @param {number} position */
const xOf = (chart, position) => (chart.isTimed ? chart.start + position / 1e9 : position);

/** @param {Chart} chart @param {number} x @param {number} step the finest difference that must show */
function label(chart, x, step) {
  if (!chart.isTimed) {
    return "#" + plain(Math.round(x));
  }
  if (!isDate(chart)) {
    return plain(Number(x.toFixed(6))) + " s";
  }
  const iso = new Date(Math.round(x * 1000)).toISOString();
  return step >= 3600 ? iso.slice(5, 16).replace("T", " ") : iso.slice(11, step < 1 ? 23 : 19);
}

/** @param {uPlot} plot @param {number} from @param {number} to @param {number} [top] @param {number} [height] */
function fillSpan(plot, from, to, top = plot.bbox.top, height = plot.bbox.height) {
  const least = 2 * devicePixelRatio;
  const right = plot.bbox.left + plot.bbox.width;
  const start = Math.round(plot.valToPos(from, "x", true));
  const end = Math.round(plot.valToPos(to, "x", true));
  if (end >= plot.bbox.left && start <= right) {
    const left = Math.min(Math.max(start, plot.bbox.left), right - least);
    plot.ctx.fillRect(left, top, Math.max(least, Math.min(end, right) - left), height);
  }
}

/** Draws the violations: as bars, or as bands behind a signal. @param {uPlot} plot @param {Chart} chart */
function drawViolations(plot, chart) {
  plot.ctx.save();
  plot.ctx.fillStyle = colour("bad");
  plot.ctx.globalAlpha = chart.kind === "signal" ? 0.3 : 1;
  const bottom = plot.bbox.top + plot.bbox.height;
  chart.counts?.forEach((count, bin) => {
    const [from, to] = [xOf(chart, bin * chart.width), xOf(chart, (bin + 1) * chart.width)];
    if (count > 0 && chart.kind === "signal") {
      fillSpan(plot, from, to);
    } else if (count > 0) {
      const height = Math.max(3 * devicePixelRatio, bottom - plot.valToPos(count, "y", true));
      fillSpan(plot, from, to, bottom - height, height);
    }
  });
  if (chart.origin !== undefined) {
    plot.ctx.globalAlpha = 0.2;
    fillSpan(plot, xOf(chart, chart.windowStart), xOf(chart, chart.windowEnd));
    plot.ctx.globalAlpha = 1;
    fillSpan(plot, xOf(chart, chart.origin), xOf(chart, chart.origin));
  }
  plot.ctx.restore();
}

/** @param {Chart} chart @param {number} x @param {number} y */
function reading(chart, x, y) {
  if (chart.kind === "violations") {
    const half = chart.isTimed ? chart.width / 2e9 : chart.width / 2;
    return `${plain(y)} from ${label(chart, x - half, 0)} to ${label(chart, x + half, 0)}`;
  }
  return `${chart.isBoolean ? y === 1 : plain(y)} at ${label(chart, x, 0)}`;
}

/** @param {Chart} chart @returns {[number[], number[]]} */
function points(chart) {
  return chart.kind === "violations"
    ? [chart.counts.map((_, bin) => xOf(chart, (bin + 0.5) * chart.width)), chart.counts]
    : [chart.positions.map((position) => xOf(chart, position)), chart.values];
}

/** @param {Chart} chart @returns {uPlot.Axis[]} */
function axes(chart) {
  const style = {
    stroke: () => colour("quiet"),
    grid: { stroke: () => colour("rule"), width: 1 },
    ticks: { show: false },
    font: "11px system-ui, sans-serif",
  };
  const x = { ...style, size: 22, gap: 4, space: 110 };
  x.values = (_plot, ticks, _axis, _space, step) => ticks.map((tick) => label(chart, tick, step));
  if (isDate(chart) || !chart.isTimed) {
    x.incrs = chart.isTimed ? CLOCK_STEPS : WHOLE_STEPS;
  }
  const y = { ...style, size: 64, space: 20 };
  if (chart.isBoolean) {
    Object.assign(y, { splits: [0, 1], values: ["false", "true"] });
  } else if (chart.kind === "violations") {
    y.incrs = WHOLE_STEPS;
  }
  return [x, y];
}

/** @param {Chart} chart @returns {uPlot.Scale} */
function yScale(chart) {
  if (chart.kind === "violations") {
    return { range: [0, Math.max(1, ...chart.counts)] };
  }
  return chart.isBoolean ? { range: [-0.15, 1.15] } : {};
}

/** @param {HTMLElement} figure */
function draw(figure) {
  /** @type {Chart} */
  const chart = JSON.parse(figure.querySelector("script").textContent);
  const isWholeRun = chart.from === undefined;
  const min = xOf(chart, chart.from ?? 0);
  const whole = { min, max: Math.max(xOf(chart, chart.to ?? chart.end), min + (chart.isTimed ? 1e-3 : 1)) };
  const zoom = (/** @type {uPlot} */ plot, /** @type {{min: number, max: number}} */ range) =>
    (isWholeRun ? linked : [plot]).forEach((each) => each.setScale("x", range));
  const output = figure.querySelector("figcaption").appendChild(document.createElement("output"));
  const height = chart.kind === "violations" || chart.isBoolean ? 84 : 140;
  // A point is a change and not a sample, so it gets no dot unless it is alone.
  const dots = { show: chart.positions?.length === 1 };
  const line = { stroke: () => colour("line"), width: 1.5, paths: uPlot.paths.stepped({ align: 1 }), points: dots };
  const plot = new uPlot(
    {
      width: figure.clientWidth,
      height,
      padding: [8, 30, 0, 0],
      legend: { show: false },
      cursor: {
        y: false,
        drag: { setScale: false },
        bind: { dblclick: (self) => () => zoom(self, whole) },
      },
      scales: { x: { time: false, auto: false, ...whole, range: (_plot, low, high) => [low, high] }, y: yScale(chart) },
      axes: axes(chart),
      series: [{}, chart.kind === "signal" ? line : { paths: () => null, points: { show: false } }],
      hooks: {
        drawAxes: [(self) => drawViolations(self, chart)],
        setCursor: [(self) => {
          const at = self.cursor.idx;
          output.textContent = at == null ? "" : reading(chart, self.data[0][at], self.data[1][at]);
        }],
        setSelect: [(self) => {
          const { left, width } = self.select;
          self.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
          if (width > 4) {
            zoom(self, { min: self.posToVal(left, "x"), max: self.posToVal(left + width, "x") });
          }
        }],
      },
    },
    points(chart),
    figure,
  );
  if (isWholeRun) {
    linked.push(plot);
  }
  const fit = () => {
    const width = document.documentElement.classList.contains("paper") ? PAPER_WIDTH : figure.clientWidth;
    if (width > 0 && width !== plot.width) {
      plot.setSize({ width, height });
    }
  };
  new ResizeObserver(fit).observe(figure);
  addEventListener("beforeprint", fit);
  addEventListener("afterprint", fit);
}

/** A chart in a closed fold waits until that is opened. */
function drawVisible() {
  for (const figure of document.querySelectorAll("figure")) {
    if (!figure.closest("details:not([open])") && !figure.querySelector("output")) {
      draw(figure);
    }
  }
}

// These come before the charts' own listeners, which draw them anew for the paper's width and colours.
addEventListener("beforeprint", () => document.documentElement.classList.add("paper"));
addEventListener("afterprint", () => document.documentElement.classList.remove("paper"));
document.addEventListener("toggle", drawVisible, true);
drawVisible();
