// Files that the user opens, drops and saves.

import { byId, find } from './dom.js';

/**
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(element('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Takes a file that is dropped on a view, or chosen with its button.
 * @param {string} view
 * @param {string} kind as in the ids open-KIND and KIND-file
 * @param {(file: File) => void} take
 */
export function acceptFiles(view, kind, take) {
  const chooser = find(document, `#${kind}-file`, HTMLInputElement);
  byId(`open-${kind}`).addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', () => {
    if (chooser.files?.length) take(chooser.files[0]);
    chooser.value = '';
  });
  const target = byId(view);
  target.addEventListener('dragover', () => target.classList.add('dropping'));
  target.addEventListener('dragleave', () => target.classList.remove('dropping'));
  target.addEventListener('drop', event => {
    target.classList.remove('dropping');
    if (event.dataTransfer?.files.length) take(event.dataTransfer.files[0]);
  });
}
