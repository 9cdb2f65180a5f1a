// The data file and how to read it. Compare edits them, and Write may use them too.

import { example } from '../api.js';
import { Form } from '../form.js';
import { recall, remember } from '../storage.js';

/**
 * @typedef {object} DataFile
 * @property {string} name
 * @property {string | {base64: string}} content text, or bytes that only the server can read
 * @property {{written: string[], headings: string[]}} [correction] new headings for those written
 * @property {boolean} [isExample]
 */

const EXAMPLE = 'methane.csv';

/** A longer file makes a text box slow. */
const MAX_EDITABLE_BYTES = 500_000;

export const form = new Form('compare-form');
form.restore();

/** @returns {Promise<DataFile>} */
export async function exampleFile() {
  return { name: EXAMPLE, content: await example(EXAMPLE), isExample: true };
}

let current = recall('data', /** @type {DataFile | null} */ (null)) ?? (await exampleFile());

export const dataFile = () => current;

/** @param {DataFile} file */
export function setDataFile(file) {
  current = file;
  remember('data', file);
}

export function dataOptions() {
  const { decimal, encoding, given, sheet, compound, components } = form.values();
  const { name, content, correction } = current;
  const reading = { decimal, encoding, given, sheet, compound, components };
  return { data: [name], columns: correction?.headings, ...reading, files: { [name]: content } };
}

/** @param {File} file */
async function editableText(file) {
  if (file.size > MAX_EDITABLE_BYTES) return null;
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(await file.arrayBuffer());
    return text.includes('\0') ? null : text;
  } catch {
    return null;
  }
}

/**
 * @param {File} file
 * @returns {Promise<{base64: string}>}
 */
function bytes(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ base64: String(reader.result).replace(/^.*,/, '') });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/**
 * @param {File} file
 * @returns {Promise<DataFile>}
 */
export async function readFile(file) {
  // The server refuses names that could be taken for a path, an option or a list.
  const name = file.name.replace(/[/\\:,+=]|^[-.]/g, '_');
  return { name, content: (await editableText(file)) ?? (await bytes(file)) };
}
