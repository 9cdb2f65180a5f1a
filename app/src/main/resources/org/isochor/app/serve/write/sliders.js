// A slider for each of the formula's parameters. Moving one overrides its value, as --set does.

import { byId } from '../dom.js';
import { recall, remember } from '../storage.js';
import { unitText } from '../text.js';

/**
 * @typedef {object} Parameter
 * @property {string} name
 * @property {number | null} value
 * @property {string} unit
 * @property {boolean} free
 * @property {string} description
 * @property {number | null} lower
 * @property {number | null} upper
 * @typedef {{value?: number, free?: boolean, declaration: string}} Override
 */

/** A slider reaches this fraction of the value to either side, in this many steps. */
const REACH = 0.25;
const STEPS = 500;

/** @type {(value: number) => string} */
function shortText(value) {
  const rounded = Number(value.toPrecision(6));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

class Slider {
  range = Object.assign(element('input'), { type: 'range', max: String(STEPS) });
  field = Object.assign(element('input'), { type: 'text', spellcheck: false });
  free = Object.assign(element('input'), { type: 'checkbox' });
  unit = element('span', 'unit');
  // The values at the slider's ends, and the parameter's bounds.
  left = NaN;
  right = NaN;
  lower = -Infinity;
  upper = Infinity;

  /**
   * @param {string} name
   * @param {(change: {value?: number, free?: boolean}) => void} changed
   */
  constructor(name, changed) {
    this.free.ariaLabel = `Fit ${name}`;
    this.range.ariaLabel = name;
    this.field.ariaLabel = `Value of ${name}`;
    const label = element('label', 'check', this.free, name);
    this.node = element('div', 'slider', label, this.range, this.field, this.unit);
    this.free.addEventListener('input', () => changed({ free: this.free.checked }));
    this.range.addEventListener('input', () => {
      const fraction = this.range.valueAsNumber / STEPS;
      const rounded = Number(shortText(this.left + fraction * (this.right - this.left)));
      changed({ value: Math.min(this.upper, Math.max(this.lower, rounded)) });
    });
    this.field.addEventListener('input', () => {
      const value = this.field.value.trim() ? Number(this.field.value) : NaN;
      this.field.ariaInvalid = String(!Number.isFinite(value));
      if (Number.isFinite(value)) changed({ value });
    });
  }

  /**
   * @param {Parameter} parameter
   * @param {Override} [override]
   */
  show(parameter, override) {
    const value = override?.value ?? parameter.value;
    const moved = override?.value !== undefined;
    this.lower = parameter.lower ?? -Infinity;
    this.upper = parameter.upper ?? Infinity;
    this.node.classList.toggle('moved', moved);
    this.node.title = parameter.description;
    this.unit.textContent = unitText(parameter.unit);
    this.free.checked = override?.free ?? parameter.free;
    this.range.disabled = value === null;
    if (document.activeElement !== this.field) {
      this.field.value = value === null ? '' : shortText(value);
      this.field.ariaInvalid = null;
    }
    if (value === null) return;
    this.range.ariaValueText = `${shortText(value)} ${this.unit.textContent}`;
    // The scale must not shift under a hand that is dragging.
    if (moved && document.activeElement === this.range) return;
    if (!moved || !(value >= this.left && value <= this.right)) {
      const reach = REACH * (Math.abs(value) || 1);
      this.left = Math.max(value - reach, this.lower);
      this.right = Math.min(value + reach, this.upper);
    }
    this.range.valueAsNumber = (STEPS * (value - this.left)) / (this.right - this.left) || 0;
  }
}

export class Sliders {
  /** @type {Map<string, Override>} */
  #overrides = new Map(recall('overrides', []));
  /** @type {Map<string, Slider>} */
  #sliders = new Map();
  /** @type {Parameter[]} */
  #parameters = [];
  #formula;
  #changed;

  /**
   * @param {() => string} formula
   * @param {() => void} changed
   */
  constructor(formula, changed) {
    this.#formula = formula;
    this.#changed = changed;
    this.#draw();
  }

  /** Returns the values that override the formula's, as --set takes them. */
  assignments() {
    return [...this.#overrides]
      .filter(([, { value }]) => value !== undefined)
      .map(([name, { value }]) => `${name}=${value}`);
  }

  /** Returns the names of the parameters that are ticked for a fit. */
  free() {
    return this.#parameters
      .filter(({ name, free }) => this.#overrides.get(name)?.free ?? free)
      .map(({ name }) => name);
  }

  /** @param {Parameter[]} parameters */
  show(parameters) {
    this.#parameters = parameters;
    const names = parameters.map(({ name }) => name);
    if (names.join() !== [...this.#sliders.keys()].join()) {
      this.#sliders = new Map(names.map(name => [name, this.#newSlider(name)]));
      byId('sliders').replaceChildren(...[...this.#sliders.values()].map(slider => slider.node));
    }
    this.#draw();
  }

  /** @param {Record<string, {value: number}>} values */
  adopt(values) {
    for (const [name, { value }] of Object.entries(values)) this.#override(name, { value });
  }

  reset() {
    this.#overrides.clear();
    this.#store();
  }

  /** A parameter whose statement was edited goes back to the value that the formula gives it. */
  followFormula() {
    for (const [name, { declaration }] of this.#overrides) {
      if (declaration !== this.#declaration(name)) this.#overrides.delete(name);
    }
    this.#store();
  }

  /** @param {string} name */
  #newSlider(name) {
    return new Slider(name, change => {
      this.#override(name, change);
      this.#changed();
    });
  }

  /**
   * @param {string} name
   * @param {{value?: number, free?: boolean}} change
   */
  #override(name, change) {
    const declaration = this.#declaration(name);
    this.#overrides.set(name, { ...this.#overrides.get(name), ...change, declaration });
    this.#store();
  }

  /**
   * Returns the lines from which a parameter can get its value: its own, the base's, and tables.
   * @param {string} name
   */
  #declaration(name) {
    const isSource = (/** @type {string} */ line) =>
      /^\s*(base\s*=|\|)/.test(line) ||
      line.match(/^\s*(?:(?:replace|param)\s+)+([^\s=[]+)/)?.[1] === name;
    return this.#formula().split('\n').filter(isSource).join('\n');
  }

  #store() {
    remember('overrides', [...this.#overrides]);
    this.#draw();
  }

  #draw() {
    byId('reset-parameters').hidden = this.assignments().length === 0;
    for (const parameter of this.#parameters) {
      this.#sliders.get(parameter.name)?.show(parameter, this.#overrides.get(parameter.name));
    }
  }
}
