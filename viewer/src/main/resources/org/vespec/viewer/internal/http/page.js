// Asks the monitor for what is on screen, one round at a time, and turns clicks and keys into changes of the view.

import { framesTable, toolbar, violationCard } from './detail.js';
import { byId, does, el, show } from './dom.js';
import { banners, heading, quality } from './heading.js';
import { busList, rulesList, signalsList } from './lists.js';
import { drawPlots, plotColumns } from './plots.js';
import { isZoomed, query, readUrl, view, visibleRange, writeUrl } from './view.js';

const POLL_MILLIS = 400;
const PATIENCE_MILLIS = 5000;
const MOST_PLOTS = 24;
const NARROWEST_SECONDS = 1e-5;

const TABS = {
  rules: { title: 'Rules', list: rulesList, search: 'Search rules by name, id or description' },
  signals: { title: 'Signals', list: signalsList, search: 'Search by name, port or description' },
  bus: { title: 'Bus', list: busList, search: 'Search by address' },
};

let run;
let changes = 0;
let shown;
let wake = () => {};

async function ask(what, parameters = {}) {
  const answer = await fetch(`api/${what}?${query(parameters)}`, { signal: AbortSignal.timeout(PATIENCE_MILLIS) });
  if (!answer.ok) {
    throw new Error(await answer.text());
  }
  return answer.json();
}

const currentTab = () => (Object.hasOwn(TABS, view.tab) ? view.tab : run.spec ? 'rules' : 'bus');

async function refresh() {
  run = await ask('run');
  document.title = `${run.headline} – vespec`;
  show(byId('quality'), quality(run));
  show(byId('heading'), heading(run, true));
  show(byId('banners'), banners(run, true));
  const wanted = `${run.version} ${changes}`;
  if (wanted === shown || run.phase === 'opening') {
    return;
  }
  const tab = currentTab();
  const range = visibleRange(run);
  document.querySelector('main').classList.toggle('wide', tab === 'bus');
  const [list, plots, violation, frames] = await Promise.all([
    ask(tab, { search: view.search, rule: view.rule, at: view.at }),
    ask('plots', { ...range, columns: plotColumns(), signal: view.signals, rule: view.rule }),
    view.violation && ask('violation', { id: view.violation }),
    view.at !== undefined && ask('frames', { at: view.at }),
  ]);
  showTabs(tab);
  show(byId('list'), TABS[tab].list(run, list));
  show(byId('violation'), violationCard(violation));
  show(byId('toolbar'), toolbar(run, range));
  show(byId('frames'), framesTable(run, frames || (violation?.frames && violation)));
  show(byId('hint'), !view.signals.length && run.hasSignals && 'Choose a violation, a rule or a signal to plot it. ',
    'Drag to zoom in. Click to see the frames and values of a moment.');
  drawPlots(plots.tracks, {
    run, range, window: violation?.window,
    onSelect: (from, to) => change(narrowed(from, to)), onPick: at => change({ at }), onZoom: zoom,
  });
  shown = wanted;
}

function showTabs(chosen) {
  show(byId('tabs'), Object.entries(TABS).map(([name, tab]) =>
    el('button', { id: `tab-${name}`, ...does('chooseTab', name), 'aria-pressed': String(name === chosen) }, tab.title)));
  byId('search').placeholder = TABS[chosen].search;
  if (document.activeElement !== byId('search')) {
    byId('search').value = view.search ?? '';
  }
}

async function poll() {
  for (;;) {
    const asked = changes;
    try {
      await refresh();
    } catch (failure) {
      console.warn(failure);
      shown = undefined;
      show(byId('heading'), run && heading(run, false));
      show(byId('banners'), banners(run, false));
    }
    if (asked === changes) {
      await new Promise(resume => {
        wake = resume;
        setTimeout(resume, POLL_MILLIS);
      });
    }
  }
}

function redraw() {
  changes++;
  wake();
}

function change(chosen, isStep = true) {
  Object.assign(view, chosen);
  writeUrl(isStep);
  redraw();
}

function narrowed(from, to) {
  const width = Math.max(to - from, run.clock === 'packets' ? 4 : NARROWEST_SECONDS);
  const rounded = time => Number(time.toFixed(9));
  return { from: rounded((from + to - width) / 2), to: rounded((from + to + width) / 2) };
}

const UNZOOMED = { from: undefined, to: undefined };

function zoom(factor, about) {
  const { from, to } = visibleRange(run);
  const middle = about ?? (view.at >= from && view.at <= to ? view.at : (from + to) / 2);
  if (run.isLive && !isZoomed()) {
    change({ last: Math.max(NARROWEST_SECONDS, Math.min((to - from) * factor, 2 * (run.end - run.start) + 60)) }, false);
  } else if (factor > 1 && (to - from) * factor >= run.end - run.start) {
    change(run.isLive ? narrowed(run.start, run.end) : UNZOOMED, false);
  } else {
    change(narrowed(middle - (middle - from) * factor, middle + (to - middle) * factor), false);
  }
}

const ACTIONS = {
  chooseTab: tab => change({ tab, search: undefined }),
  async chooseRule(rule) {
    const isChosen = rule !== view.rule;
    const signals = isChosen ? (await ask('rule', { rule })).signals.slice(0, MOST_PLOTS) : view.signals;
    change({ rule: isChosen ? rule : undefined, violation: undefined, signals });
  },
  async chooseViolation(id) {
    const violation = id && await ask('violation', { id });
    change(violation && !violation.isGone
      ? { violation: id, at: undefined, signals: violation.signals.slice(0, MOST_PLOTS), ...narrowed(violation.from, violation.to) }
      : { violation: undefined });
    byId('detail').scrollTop = 0;
  },
  togglePlot: name => change({
    signals: view.signals.includes(name) ? view.signals.filter(each => each !== name) : [...view.signals, name].slice(-MOST_PLOTS),
  }),
  goTo: time => change({ at: Number(time), violation: undefined, ...UNZOOMED }),
  forgetMoment: () => change({ at: undefined }),
  showAll: () => change({ ...UNZOOMED, last: run.isLive ? run.end - run.start : undefined }),
  zoom: factor => zoom(Number(factor)),
  pan(share) {
    const { from, to } = visibleRange(run);
    const step = Math.max(run.start - (from + to) / 2, Math.min(run.end - (from + to) / 2, (to - from) * share));
    change(narrowed(from + step, to + step), false);
  },
  pickMiddle() {
    const { from, to } = visibleRange(run);
    change({ at: (from + to) / 2 });
  },
  toggleFollow: () => change(isZoomed() ? { ...UNZOOMED, at: undefined } : visibleRange(run)),
};

const PLOT_KEYS = {
  '+': ['zoom', 0.5], '=': ['zoom', 0.5], '-': ['zoom', 2], 0: ['showAll'], ArrowLeft: ['pan', -0.25], ArrowRight: ['pan', 0.25],
};

document.addEventListener('click', event => {
  const target = event.target.closest('[data-do]');
  if (target && run) {
    ACTIONS[target.dataset.do](target.dataset.with);
  }
});

document.addEventListener('keydown', event => {
  if (!run || event.target === byId('search') || event.ctrlKey || event.metaKey || event.altKey) {
    return;
  }
  const [action, argument] = event.key === 'Enter' && event.target === byId('plots') ? ['pickMiddle'] : PLOT_KEYS[event.key] ?? [];
  if (action) {
    event.preventDefault();
    ACTIONS[action](argument);
  } else if (event.key === '/') {
    event.preventDefault();
    byId('search').focus();
  }
});

byId('search').addEventListener('input', event => run && change({ search: event.target.value }, false));
addEventListener('resize', redraw);
addEventListener('popstate', () => {
  readUrl();
  redraw();
});

readUrl();
poll();
