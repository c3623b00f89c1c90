// The top of the page: the result so far, how the run is going, and what must be known before trusting it.

import { el, grouped } from './dom.js';

const PHASES = { opening: 'Opening', checking: 'Checking', live: '● Live', done: 'Checked', ended: 'The live run has ended' };

export function heading(run, isConnected) {
  return [
    el('h1', { class: run.mood }, run.headline),
    el('span', { class: 'quiet' }, [run.spec, run.input].filter(Boolean).join(' on ')),
    el('span', { id: 'status', 'data-phase': run.phase },
      `${isConnected ? PHASES[run.phase] : 'Not connected'}: ${grouped(run.packets)} packets`,
      run.phase === 'checking' && el('progress', { value: run.progress ?? undefined, 'aria-label': 'Progress' })),
  ];
}

const banner = (mood, id, ...content) => el('div', { class: `banner ${mood}`, id }, content);

/** It stands above the result, which must not be read without it. */
export const quality = run => run.quality && banner('doubt', undefined, run.quality);

const folded = (id, title, content) => el('details', { class: 'banner doubt', id }, el('summary', {}, title), content);

export function banners(run, isConnected) {
  return [
    !isConnected && banner('bad', 'lost', el('b', {}, 'The connection to vespec is lost.'), ' What you see is out of date. Trying again…'),
    run?.specErrors && banner('bad', 'errors',
      el('b', {}, 'The spec has errors.'), run.packets > 0 && ' The results below are from before the change.', el('pre', {}, run.specErrors)),
    run?.findings?.map(finding => banner(run.quality ? 'doubt' : 'bad', undefined, finding)),
    run?.specWarnings && folded('warnings', 'The spec has warnings', el('pre', {}, run.specWarnings)),
    run?.remarks?.length > 0 && folded('remarks',
      run.remarks[0] + (run.remarks.length > 1 ? ` (and ${run.remarks.length - 1} more)` : ''),
      run.remarks.slice(1).map(remark => el('p', {}, remark))),
  ];
}
