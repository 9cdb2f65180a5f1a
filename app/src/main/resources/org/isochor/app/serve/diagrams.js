/** @type {Record<string, string>} the labels of a pure fluid's diagrams, by the kind of plot */
export const PURE_DIAGRAMS = {
  coexistence: 'T–ρ',
  'vapour-pressure': 'p–T',
  'p-h': 'p–h',
  't-s': 'T–s',
};
