import { find } from './dom.js';
import { recall, remember } from './storage.js';

/** @typedef {Record<string, string>} Values by name; a box that is not ticked has none */

/** A form whose values survive a reload. */
export class Form {
  /** @param {string} id */
  constructor(id) {
    this.node = find(document, `#${id}`, HTMLFormElement);
    /** @type {Values} */
    this.stored = recall(id, {});
  }

  /** Call this once the selects have their options. */
  restore() {
    for (const control of this.node.querySelectorAll('input, select')) {
      const field = /** @type {HTMLInputElement} */ (control);
      const value = this.stored[field.name];
      if (value === undefined) continue;
      if (field.type === 'checkbox') field.checked = true;
      else field.value = value;
      // An option in force must not be out of sight.
      if (value) field.closest('details')?.setAttribute('open', '');
    }
  }

  /** @returns {Values} */
  values() {
    const entries = [...new FormData(this.node)];
    return Object.fromEntries(entries.map(([name, value]) => [name, String(value).trim()]));
  }

  /** @param {string} name */
  select(name) {
    return find(this.node, `[name=${name}]`, HTMLSelectElement);
  }

  /** @param {(name: string) => void} changed is told the name of the field */
  onChange(changed) {
    this.node.addEventListener('input', ({ target }) => {
      changed(/** @type {HTMLInputElement} */ (target).name);
      this.store();
    });
  }

  store() {
    remember(this.node.id, this.values());
  }
}
