// What Write says about a formula: its rank, its conformance and its fit.

import { find, table } from '../dom.js';
import { standingsTable } from '../standings.js';
import { counted, percent, unitText } from '../text.js';

/** @import { Standing } from '../api.js' */

/**
 * @typedef {{check: string, outcome: string, message: string}} Check
 * @typedef {object} Fit
 * @property {Record<string, {value: number, unit: string, std_error: number | null}>} parameters
 * @property {number | null} aad_before
 * @property {number} aad_after
 * @property {number | null} aad_cross_validated
 */

const FIT_NOTE =
  'The AAD covers every fitted property. The rank now uses data that the formula was fitted to.';
const ROWS_ABOVE_OWN = 4;

/** @type {Record<string, string>} the reports' badges, by outcome */
const BADGES = { failure: 'differs', finding: 'known-difference', passed: 'agrees' };

/** @type {(headline: string, rest: string) => HTMLElement} */
const lead = (headline, rest) => element('p', 'lead', element('strong', '', headline), ` ${rest}`);

/**
 * @param {HTMLElement} node
 * @param {Standing[]} standings
 * @param {string} property
 */
export function showRank(node, standings, property) {
  const own = standings.find(standing => standing.own);
  if (!own) return;
  const general = standings.filter(standing => !standing.partial).length;
  const [box, note] = standingsTable(standings, property);
  const place = own.partial ? 'Partial' : `${own.general_rank} of ${general}`;
  node.replaceChildren(lead(place, `with a score of ${percent(own.score)} %`), box, note);
  const row = find(box, '.own', HTMLTableRowElement);
  // The first result has no size until its panel is shown.
  requestAnimationFrame(
    () =>
      (box.scrollTop = (row.rowIndex - ROWS_ABOVE_OWN - 1) * row.getBoundingClientRect().height),
  );
}

/** @param {{name: string, points: number, notes: string[]}[]} sets */
export function describeData(sets) {
  if (!sets.length) return '';
  const names = sets.map(({ name, points }) => `${name} (${counted(points, 'point')})`);
  return [`Data: ${names.join(', ')}.`, ...new Set(sets.flatMap(set => set.notes))].join(' ');
}

/** @param {Check[]} checks */
function checkList(checks) {
  const items = checks.map(({ check, outcome, message }) => {
    const badge = element('span', `badge ${BADGES[outcome] ?? 'neutral'}`, outcome);
    return element('li', '', badge, ' ', element('strong', '', check), ' ', message);
  });
  return element('ul', 'checks', ...items);
}

/**
 * @param {HTMLElement} node
 * @param {Check[]} checks
 */
export function showChecks(node, checks) {
  const [failures, findings, passed, skipped] = ['failure', 'finding', 'passed', 'skipped'].map(
    outcome => checks.filter(check => check.outcome === outcome),
  );
  const headline = failures.length ? counted(failures.length, 'failure') : 'No failure';
  const found = findings.length ? `and ${counted(findings.length, 'finding')} ` : '';
  const summary = element('summary', '', `${passed.length} passed, ${skipped.length} skipped`);
  const rest = element('details', '', summary, checkList([...passed, ...skipped]));
  rest.open = node.querySelector('details')?.open ?? false;
  node.replaceChildren(
    lead(headline, `${found}in ${counted(checks.length, 'check')}`),
    checkList([...failures, ...findings]),
    rest,
  );
}

/**
 * @param {HTMLElement} node
 * @param {Fit} fit
 */
export function showFit(node, { parameters, aad_before, aad_after, aad_cross_validated }) {
  const rows = Object.entries(parameters).map(([name, { value, unit, std_error }]) =>
    element(
      'tr',
      '',
      element('td', 'name', name),
      element('td', 'number', formatNumber(value)),
      element('td', 'number', std_error === null ? '–' : `± ${formatNumber(std_error, 2)}`),
      element('td', 'unit', unitText(unit)),
    ),
  );
  const headings = ['', 'value', 'standard error', ''].map(text => element('th', 'number', text));
  const remarks = [
    aad_before === null ? '' : `from ${percent(aad_before)} %`,
    aad_cross_validated === null ? '' : `${percent(aad_cross_validated)} % cross-validated`,
  ];
  node.replaceChildren(
    lead(`AAD ${percent(aad_after)} %`, remarks.filter(Boolean).join('; ')),
    table('Fitted parameters', headings, rows),
    element('p', 'note', FIT_NOTE),
  );
}
