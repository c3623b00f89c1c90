// What the user has chosen to look at. It lives in the URL, so that a link or a reload shows the same.

const TEXTS = ['tab', 'search', 'rule', 'violation'];
const NUMBERS = ['from', 'to', 'at', 'last'];

export const view = {};

export function readUrl() {
  const url = new URLSearchParams(location.hash.slice(1));
  TEXTS.forEach(name => { view[name] = url.get(name) ?? undefined; });
  NUMBERS.forEach(name => {
    const number = parseFloat(url.get(name));
    view[name] = Number.isFinite(number) ? number : undefined;
  });
  view.signals = [...new Set(url.getAll('signal'))];
}

/** With isStep, the browser's Back button undoes the change. */
export function writeUrl(isStep) {
  const chosen = Object.fromEntries([...TEXTS, ...NUMBERS].map(name => [name, view[name]]));
  const hash = `#${query({ ...chosen, signal: view.signals })}`;
  if (hash !== (location.hash || '#')) {
    history[isStep ? 'pushState' : 'replaceState'](null, '', hash);
  }
}

export function query(parameters) {
  const text = new URLSearchParams();
  for (const [name, values] of Object.entries(parameters)) {
    [values].flat().filter(value => value !== undefined && value !== '').forEach(value => text.append(name, value));
  }
  return text.toString();
}

const LIVE_SECONDS = 30;

export const isZoomed = () => view.from < view.to;

/** The range to draw: the chosen one, or the latest of a live bus, or all. */
export function visibleRange(run) {
  if (isZoomed()) {
    return { from: view.from, to: view.to };
  }
  if (run.isLive) {
    return { from: run.end - (view.last > 0 ? view.last : LIVE_SECONDS), to: run.end };
  }
  return { from: run.start, to: run.end > run.start ? run.end : run.start + 1 };
}
