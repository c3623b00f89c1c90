// The three lists: rules with their violations, signals, and the bus.

import { does, el, grouped, note, rest, table, tag } from './dom.js';
import { view } from './view.js';

const RESULTS = { violated: ['bad', '✖'], untested: ['doubt', '?'], passed: ['good', '✔'] };

const cell = (...content) => el('td', {}, content);
const number = (...content) => el('td', { class: 'n' }, content);
const link = (isPressed, text) => el('button', { class: 'link', 'aria-pressed': String(isPressed) }, text);
const empty = text => el('p', { class: 'quiet' }, text);

function ruleRow(rule, hasMargins) {
  const [mood, sign] = RESULTS[rule.result];
  const isChosen = rule.name === view.rule;
  return el('tr', { ...does('chooseRule', rule.name), class: isChosen && 'chosen' },
    cell(link(isChosen, rule.name), rule.id && el('span', { class: 'quiet' }, ` ${rule.id}`),
      note(rule.description), note(rule.why), isChosen && el('pre', {}, rule.text), isChosen && note(rule.place)),
    cell(tag(rule.isWarning && rule.violations ? 'doubt' : mood, `${sign} ${rule.result}`),
      rule.violations > 0 && note(`${grouped(rule.violations)} ${rule.isWarning ? 'warning' : 'time'}${rule.violations > 1 ? 's' : ''}`)),
    number(rule.checks, rule.pending > 0 && note(`${grouped(rule.pending)} pending`)),
    hasMargins && cell(rule.margin.replaceAll(/(\d) /g, '$1\u00a0')));
}

function violationRow(violation) {
  const isChosen = violation.id === view.violation;
  return el('tr', { ...does('chooseViolation', violation.id), class: isChosen && 'chosen' },
    el('td', { class: 'unbroken' }, link(isChosen, violation.when)),
    cell(el('b', {}, violation.rule), ' ', violation.where, violation.count > 1 && ` (${grouped(violation.count)} in a row)`, note(violation.reason)));
}

export function rulesList(run, data) {
  if (!run.spec) {
    return empty('There is no spec, so there are no rules. Name a spec before the recording to check it.');
  }
  const hasMargins = data.rules.some(rule => rule.margin);
  const headings = ['Rule', 'Result', ' Checks', ...(hasMargins ? ['Margin'] : [])];
  const kept = data.violations.length;
  return [
    el('div', { id: 'rules', class: !kept && 'alone' },
      data.matching ? table(headings, data.rules.map(rule => ruleRow(rule, hasMargins))) : empty('No rule matches.'),
      rest(data.rules.length, data.matching, 'rules')),
    kept > 0 && el('div', { id: 'violations' },
      el('h2', {}, view.rule ? `Violations of ${view.rule}` : 'Violations', run.isLive && ', latest first'),
      table(['When', 'What'], data.violations.map(violationRow)),
      data.unlisted > 0 && empty(`${grouped(data.unlisted)} more are not listed. The lane "Violations" marks them all.`)),
  ];
}

function signalRow(signal) {
  const isPlotted = view.signals.includes(signal.name);
  return el('tr', { ...does('togglePlot', signal.name), class: isPlotted && 'chosen' },
    cell(link(isPlotted, `${isPlotted ? '☑' : '☐'} ${signal.name}`), note(signal.description)),
    number(signal.port),
    number(signal.state ? tag('doubt', signal.state) : signal.value),
    number(signal.age, signal.isOverdue && note('overdue')));
}

export function signalsList(run, data) {
  if (!data.matching) {
    return empty(view.search ? 'No signal matches.' : 'Signals come from a spec, and none is declared.');
  }
  return [
    data.at && el('p', {}, `Values at ${data.at}. `, el('button', { class: 'link', ...does('forgetMoment') }, 'Show the latest')),
    table(['Signal', ' Port', ' Value', ' Age'], data.signals.map(signalRow)),
    rest(data.signals.length, data.matching, 'signals'),
  ];
}

function portRow(port) {
  return el('tr', port.lastAnswer === null ? {} : does('goTo', port.lastAnswer),
    el('td', { class: 'unbroken' }, el('button', { class: 'link' }, port.address)),
    number(port.bytes),
    number(port.period),
    number(grouped(port.polls), port.unanswered > 0 && note(`${grouped(port.unanswered)} unanswered`)),
    number(port.lastAnswer === null ? tag('doubt', 'never') : port.age),
    el('td', { class: 'hex' }, port.data));
}

const deviceRow = device => el('tr', {},
  el('td', { class: 'unbroken' }, el('b', {}, device.address)), el('td', { class: 'hex unbroken' }, device.status), cell(device.flags),
  number(device.period), number(device.age), number(grouped(device.messages)));

export function busList(run, data) {
  return [
    el('dl', { id: 'recorder' }, data.facts.map(([name, value]) => [el('dt', {}, name), el('dd', {}, value)])),
    data.ports.length > 0 && [
      el('h2', {}, 'Ports'),
      el('div', { id: 'ports' }, table(['Port', ' Bytes', ' Period', ' Polls', ' Last answer, ago', 'Data'], data.ports.map(portRow))),
      rest(data.ports.length, data.matchingPorts, 'ports')],
    data.devices.length > 0 && [
      el('h2', {}, 'Devices'),
      table(['Device', 'Status', 'Meaning', ' Period', ' Last answer, ago', ' Messages'], data.devices.map(deviceRow)),
      rest(data.devices.length, data.matchingDevices, 'devices')],
  ];
}
