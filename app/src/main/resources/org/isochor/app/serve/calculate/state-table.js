// The table of states, from the CSV that the user can also save.

import { propertyName } from '../catalogue.js';
import { table } from '../dom.js';
import { unitText } from '../text.js';

const MAX_ROWS = 200;

/** These are shown in the title, or as messages. */
const HIDDEN = ['model', 'warnings', 'error'];

/** @type {Record<string, string>} */
const BY_COMPONENT = { x_: 'x', mass_fraction_: 'mass fraction', ln_phi_: 'ln φ' };

/** @typedef {{key: string, unit: string, cells: string[]}} Column */

/**
 * @param {string} csv
 * @returns {Column[]}
 */
export function readColumns(csv) {
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of csv.matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r?\n)/g)) {
    rows[rows.length - 1].push(plain ?? quoted.replaceAll('""', '"'));
    if (end !== ',') rows.push([]);
  }
  const [headings, ...body] = rows.filter(row => row.length);
  return headings.map((heading, i) => {
    const [, key = heading, unit = ''] = heading.match(/^(\S+) \((.*)\)$/) ?? [];
    return { key, unit, cells: body.map(row => row[i]) };
  });
}

/** @param {string} text */
function cell(text) {
  if (text === '') return element('td', 'number faint', '–');
  return element('td', 'number', Number.isFinite(+text) ? formatNumber(+text) : text);
}

/** @param {string} key */
function label(key) {
  const prefix = Object.keys(BY_COMPONENT).find(start => key.startsWith(start));
  return prefix ? `${BY_COMPONENT[prefix]}, ${key.slice(prefix.length)}` : propertyName(key);
}

/**
 * One state, with a line for each property, and a column for each phase of a mixture.
 * @param {Column[]} columns
 */
function oneState(columns) {
  const parts = columns.find(column => column.key === 'part')?.cells ?? [];
  const headings = ['', ...parts, ''].map(part => element('th', 'number', part));
  const rows = columns
    .filter(column => column.key !== 'part')
    .map(({ key, unit, cells }) =>
      element(
        'tr',
        '',
        Object.assign(element('td', '', label(key)), { title: key }),
        ...cells.map(cell),
        element('td', 'unit', unitText(unit)),
      ),
    );
  return [table('Properties', parts.length ? headings : [], rows)];
}

/** @param {Column[]} columns */
function manyStates(columns) {
  const headings = columns.map(({ key, unit }) => {
    const heading = element('th', 'number', key, element('span', 'unit', unitText(unit) || '\xa0'));
    return Object.assign(heading, { title: label(key) });
  });
  const all = columns[0].cells;
  const rows = all
    .slice(0, MAX_ROWS)
    .map((_, i) => element('tr', '', ...columns.map(column => cell(column.cells[i]))));
  const cut = `These are the first ${MAX_ROWS} of ${all.length} rows. The CSV file has them all.`;
  return [
    table('States', headings, rows),
    ...(all.length > MAX_ROWS ? [element('p', 'note', cut)] : []),
  ];
}

/** @param {Column[]} columns */
export function countStates(columns) {
  const parts = columns.find(column => column.key === 'part');
  return parts ? parts.cells.filter(part => !/^phase/.test(part)).length : columns[0].cells.length;
}

/** @param {Column[]} columns */
export function stateTable(columns) {
  const shown = columns.filter(({ key, cells }) => !HIDDEN.includes(key) && cells.some(Boolean));
  return countStates(columns) === 1 ? oneState(shown) : manyStates(shown);
}
