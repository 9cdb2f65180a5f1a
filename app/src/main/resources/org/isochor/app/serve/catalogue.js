// What the server has installed, and what it calls things.

import { post } from './api.js';
import { byId } from './dom.js';

export async function listFluids() {
  const answers = await Promise.all([post('fluids', {}), post('fluids', { blends: true })]);
  /** @type {{name: string, formula?: string}[]} */
  const fluids = answers.flatMap(answer => answer.result ?? []);
  byId('fluids').replaceChildren(
    ...fluids.map(({ name, formula }) => new Option(formula ?? 'blend', name)),
  );
}

/** @type {{key: string, name: string}[]} */
const properties = (await post('properties', {})).result ?? [];
const names = new Map(properties.map(({ key, name }) => [key, name]));

/** @type {(key: string) => string} */
export const propertyName = key => names.get(key) ?? key;
