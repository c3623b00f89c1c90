// Times are seconds after run.origin, which keeps nanoseconds exact. On input without times they are packet numbers.

import { grouped } from './dom.js';

/** With as many decimals as tell apart times that are one step from each other. */
export function timeText(run, time, step = 1e-6) {
  if (run.clock === 'packets') {
    return `packet ${grouped(Math.round(time))}`;
  }
  const decimals = Math.min(9, Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
  const text = time.toFixed(decimals);
  if (run.clock === 'seconds') {
    return `${text} s`;
  }
  const whole = Math.floor(Number(text));
  const fraction = (Number(text) - whole).toFixed(decimals).slice(1);
  return new Date((run.origin + whole) * 1000).toISOString().slice(11, 19) + fraction;
}

export function rangeText(run, { from, to }) {
  const step = (to - from) / 100;
  const text = `${timeText(run, from, step)} to ${timeText(run, to, step)}`;
  return run.clock === 'date' ? `${new Date((run.origin + from) * 1000).toISOString().slice(0, 10)} ${text} UTC` : text;
}

/** Round steps for an axis: decimal up to seconds, and on a clock by minutes and hours. */
export function axisSteps(run) {
  const decimal = (first, last) =>
    Array.from({ length: last - first + 1 }, (_, i) => [1, 2, 5].map(digit => Number(`${digit}e${first + i}`))).flat();
  if (run.clock === 'date') {
    return [...decimal(-7, 0), 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21600, 43200, ...decimal(0, 5).map(days => days * 86400)];
  }
  return decimal(run.clock === 'packets' ? 0 : -7, 12);
}
