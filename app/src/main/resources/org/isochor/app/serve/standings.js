// The ranking of models, as Write and Compare show it.

import { propertyName } from './catalogue.js';
import { table } from './dom.js';
import { percent } from './text.js';

/** @import { Standing } from './api.js' */

/**
 * @param {Standing[]} standings best first
 * @param {string} property what they are ranked by
 * @returns {HTMLElement[]} the table and its explanation
 */
export function standingsTable(standings, property) {
  const general = standings.filter(standing => !standing.partial);
  const partial = standings.filter(standing => standing.partial);
  // A few hopeless models would otherwise flatten the bars of all the others.
  const fullBar = general[Math.floor(0.85 * general.length)]?.score || 1;
  const rows = [...general, ...partial].map(({ model, general_rank, score, own }) => {
    const bar = element('span');
    bar.style.width = `${Math.min(100, (100 * score) / fullBar)}%`;
    return element(
      'tr',
      own ? 'own' : '',
      element('td', 'number faint', String(general_rank ?? 'partial')),
      element('td', 'name', model),
      element('td', 'number', percent(score)),
      element('td', 'bar', bar),
    );
  });
  const headings = [
    element('th', 'number', 'rank'),
    element('th', '', 'model'),
    element('th', 'number', 'score'),
    element('th'),
  ];
  const note =
    `The score is the average absolute deviation in ${propertyName(property)}, in %. ` +
    'A failed point counts as 100 %.' +
    (standings.some(({ held_out_score }) => typeof held_out_score === 'number')
      ? ' A fitted model is scored by cross-validation.'
      : '') +
    (partial.length ? ' A partial model fails or is far off outside its own range.' : '');
  return [table('Ranking', headings, rows), element('p', 'note', note)];
}
