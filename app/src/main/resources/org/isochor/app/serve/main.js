// The tabs. Each view starts when it is first shown.

import { startCalculate } from './calculate/view.js';
import { listFluids } from './catalogue.js';
import { startCompare } from './compare/view.js';
import { byId } from './dom.js';
import { recall, remember } from './storage.js';
import { startWrite } from './write/view.js';

const unstarted = new Map([
  ['calculate', startCalculate],
  ['write', startWrite],
  ['compare', startCompare],
]);
const views = [...unstarted.keys()];

/** @param {string} view */
const tabOf = view => byId(`${view}-tab`);

/** @param {string} chosen */
function show(chosen) {
  for (const view of views) {
    byId(view).hidden = view !== chosen;
    tabOf(view).ariaSelected = String(view === chosen);
    tabOf(view).tabIndex = view === chosen ? 0 : -1;
  }
  document.title = `${tabOf(chosen).textContent} · Isochor`;
  remember('view', chosen);
  unstarted.get(chosen)?.();
  unstarted.delete(chosen);
  byId(chosen).dispatchEvent(new Event('shown'));
}

views.forEach((view, i) => {
  tabOf(view).addEventListener('click', () => show(view));
  tabOf(view).addEventListener('keydown', event => {
    const place = { ArrowLeft: i - 1, ArrowRight: i + 1, Home: 0, End: -1 }[event.key];
    if (place === undefined || event.altKey) return;
    event.preventDefault();
    const next = views[(place + views.length) % views.length];
    show(next);
    tabOf(next).focus();
  });
});

// No form is ever sent, and a file that is dropped beside its target must not replace the page.
addEventListener('submit', event => event.preventDefault());
for (const type of /** @type {const} */ (['dragover', 'drop'])) {
  addEventListener(type, event => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}

// A tab that was shown sooner would not answer a click.
byId('views').hidden = false;
const last = recall('view', '');
show(views.includes(last) ? last : views[0]);
listFluids();
