// What survives a reload.

import { byId } from './dom.js';

const PREFIX = 'isochor.';

/** @type {Set<string>} */
const unstored = new Set();

/**
 * @template T
 * @param {string} key
 * @param {T} fallback
 * @returns {T}
 */
export function recall(key, fallback) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') ?? fallback;
  } catch {
    return fallback;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 */
export function remember(key, value) {
  try {
    // If the new value does not fit, the old one must not come back in its place.
    localStorage.removeItem(PREFIX + key);
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
    unstored.delete(key);
  } catch {
    unstored.add(key);
  }
  byId('not-stored').hidden = unstored.size === 0;
}
