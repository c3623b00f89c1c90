// What stands around the plots: the chosen violation, the toolbar, and the frames.

import { does, el, grouped, table } from './dom.js';
import { rangeText } from './time.js';
import { isZoomed, query, view } from './view.js';

export function violationCard(violation) {
  if (violation?.isGone) {
    return el('p', { class: 'quiet' }, 'The violation that was chosen is not among those kept of this run.');
  }
  return violation && el('div', { class: `card ${violation.isWarning ? 'doubt' : 'bad'}` },
    el('h2', {}, `${violation.rule}: ${violation.reason}`,
      el('button', { class: 'close', ...does('chooseViolation', ''), 'aria-label': 'Close the violation' }, '✕')),
    el('dl', {}, violation.facts.map(([name, value]) => [el('dt', {}, name), el('dd', {}, value)])));
}

const button = (action, argument, text, label) => el('button', { ...does(action, argument), 'aria-label': label, title: label }, text);

export function toolbar(run, range) {
  const download = (file, text, parameters) => el('a', { class: 'button', href: `${file}?${query(parameters)}`, download: '' }, text);
  return [
    run.isLive && el('button', { id: 'follow', ...does('toggleFollow') }, isZoomed() ? '▶ Follow' : '❚❚ Pause'),
    button('showAll', undefined, 'All', 'Show all (0)'),
    button('zoom', 0.5, '+', 'Zoom in (+)'),
    button('zoom', 2, '−', 'Zoom out (-)'),
    button('pan', -0.25, '←', 'Earlier (left arrow)'),
    button('pan', 0.25, '→', 'Later (right arrow)'),
    el('span', { id: 'range' }, rangeText(run, range)),
    view.signals.length > 0 && download('signals.csv', 'Save table', { ...range, signal: view.signals }),
    run.hasFrames && download('range.pcapng', 'Save recording', range),
  ];
}

export function framesTable(run, data) {
  if (!data) {
    return [];
  }
  const row = (frame, index) => [
    index > 0 && frame.packet > data.frames[index - 1].packet + 1 && el('tr', {}, el('td', { class: 'n' }, '⋮'), el('td', { colspan: 3 })),
    el('tr', { class: Boolean(frame.role) && (data.rule ? 'marked' : 'chosen') },
      el('td', { class: 'n' }, grouped(frame.packet)),
      el('td', { class: 'n' }, frame.time),
      el('td', {}, frame.role && el('b', {}, `${frame.role}: `), frame.meaning),
      el('td', { class: 'hex' }, frame.bytes)),
  ];
  return [
    el('h2', {}, run.hasFrames ? 'Frames' : 'Rows'),
    data.frames.length
      ? table([' Packet', ' Time', 'Meaning', 'Bytes'], data.frames.map(row))
      : el('p', { class: 'quiet' }, 'No frames are kept from that time.'),
  ];
}
