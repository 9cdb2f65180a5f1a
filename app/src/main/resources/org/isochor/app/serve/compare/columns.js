// The file's columns as they were read, under headings that can be corrected.

import { propertyName } from '../catalogue.js';
import { table } from '../dom.js';

/** @typedef {{written: string, heading: string, meaning: string, cells: string[]}} Column */

const SKIP = '-';

/**
 * A file may have headings that mean nothing, but --columns refuses them.
 * @param {Column} column
 * @param {string} typed
 */
function headingToSend({ written, meaning }, typed) {
  return !typed.trim() || (typed === written && !meaning) ? SKIP : typed.trim();
}

/**
 * @param {HTMLElement} node
 * @param {Column[]} columns
 * @param {boolean} accepted whether the file could be read with these headings
 * @param {(headings: string[]) => void} correct
 */
export function showColumns(node, columns, accepted, correct) {
  const before = [...node.querySelectorAll('input')];
  // The fields stay, because one of them may have the focus and a half-typed heading.
  const fields = before.length === columns.length ? before : columns.map(() => element('input'));
  const focused = fields.find(field => field === document.activeElement);
  const headings = columns.map(({ written, heading, meaning }, i) => {
    const field = fields[i];
    if (field !== focused) field.value = heading;
    field.setAttribute('list', 'headings');
    Object.assign(field, { size: 8, spellcheck: false, ariaLabel: `Heading of column ${i + 1}` });
    field.oninput = () =>
      correct(columns.map((column, k) => headingToSend(column, fields[k].value)));
    const badge = meaning
      ? element('span', `badge ${accepted ? 'agrees' : 'neutral'}`, propertyName(meaning))
      : element('span', 'badge known-difference', 'left out');
    return { source: written || `column ${i + 1}`, field, badge };
  });
  const rows = columns[0].cells.map((_, row) =>
    element(
      'tr',
      '',
      ...columns.map(({ meaning, cells }) =>
        element('td', meaning ? '' : 'faint', cells[row] ?? ''),
      ),
    ),
  );
  if (fields !== before) {
    const cells = headings.map(({ field }) => element('th', '', '', field, ''));
    const hint = 'To correct a column, edit its heading: a name with a unit, or - to leave it out.';
    node.replaceChildren(table('Columns of the file', cells, []), element('p', 'note', hint));
  }
  for (const { source, field, badge } of headings) {
    field.previousSibling?.replaceWith(source);
    field.nextSibling?.replaceWith(badge);
  }
  node.querySelector('tbody')?.replaceChildren(...rows);
}
