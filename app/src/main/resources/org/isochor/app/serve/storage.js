// What survives a reload. Each tab keeps its own edits, and a new tab starts from the latest.

import { byId } from './dom.js';

/** @typedef {'tab' | 'browser'} Scope */

const PREFIX = 'isochor.';

/** @type {Set<string>} */
const unstored = new Set();

/** Says whether a reload would bring back all that was remembered. */
export const isAllStored = () => unstored.size === 0;

/**
 * @template T
 * @param {string} key
 * @param {T} fallback
 * @param {Scope} scope
 * @returns {T}
 */
export function recall(key, fallback, scope = 'browser') {
  try {
    const shared = scope === 'browser' ? localStorage.getItem(PREFIX + key) : null;
    const text = sessionStorage.getItem(PREFIX + key) ?? shared ?? 'null';
    sessionStorage.setItem(PREFIX + key, text);
    return JSON.parse(text) ?? fallback;
  } catch {
    return fallback;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 * @param {Scope} scope
 */
export function remember(key, value, scope = 'browser') {
  try {
    const stores = scope === 'browser' ? [sessionStorage, localStorage] : [sessionStorage];
    // If the new value does not fit, the old one must not come back in its place.
    stores.forEach(store => store.removeItem(PREFIX + key));
    stores.forEach(store => store.setItem(PREFIX + key, JSON.stringify(value)));
    unstored.delete(key);
  } catch {
    unstored.add(key);
  }
  byId('not-stored').hidden = isAllStored();
}
