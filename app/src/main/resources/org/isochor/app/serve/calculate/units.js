// The units that Calculate offers. The server does every conversion.

const ENERGY = ['kJ/kg', 'J/mol', 'kJ/mol', 'J/kg', 'Btu/lb'];

/** @type {Record<string, {label: string, units: string[]}>} the properties that can fix a state */
export const INPUTS = {
  T: { label: 'temperature', units: ['K', 'degC', 'degF', 'degR'] },
  p: { label: 'pressure', units: ['MPa', 'bar', 'kPa', 'Pa', 'atm', 'psia'] },
  rho: { label: 'density', units: ['kg/m3', 'mol/m3', 'mol/L', 'g/cm3', 'lb/ft3'] },
  v: { label: 'volume', units: ['m3/kg', 'm3/mol', 'L/mol', 'cm3/mol', 'ft3/lb'] },
  h: { label: 'enthalpy', units: ENERGY },
  s: { label: 'entropy', units: ['kJ/(kg K)', 'J/(mol K)', 'J/(kg K)', 'Btu/(lb degR)'] },
  u: { label: 'internal energy', units: ENERGY },
  quality: { label: 'quality', units: [] },
};

/** @type {Record<string, {label: string, units: string[], mass: boolean}>} */
export const SYSTEMS = {
  mass: { label: 'K, MPa, kJ/kg', units: ['MPa', 'kJ/kg', 'kJ/(kg K)', 'uPa s'], mass: true },
  engineering: {
    label: '°C, bar, kJ/kg',
    units: ['degC', 'bar', 'kJ/kg', 'kJ/(kg K)', 'uPa s'],
    mass: true,
  },
  molar: { label: 'K, MPa, J/mol', units: ['MPa'], mass: false },
  si: { label: 'K, Pa, J/mol (SI)', units: ['Pa'], mass: false },
  us: {
    label: '°F, psia, Btu/lb',
    units: ['degF', 'psia', 'lb/ft3', 'ft3/lb', 'Btu/lb', 'Btu/(lb degR)', 'ft/s'],
    mass: true,
  },
};

/**
 * Returns an argument such as T=40degC. A unit that was typed with the value overrides the menu's.
 * @param {string} key
 * @param {string} value
 * @param {string} [unit]
 */
export function assignment(key, value, unit = '') {
  const isBare = /^[-+\d.eE,:\s]+$/.test(value);
  return `${key}=${value}${isBare ? unit : ''}`;
}
