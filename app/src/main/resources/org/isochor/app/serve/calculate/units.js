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

const PER_KILOGRAM = { h: 'kJ/kg', s: 'kJ/(kg K)', viscosity: 'uPa s' };

/**
 * The units of results, each under the key of one property that has it.
 * @type {Record<string, {label: string, units: Record<string, string>, mass: boolean}>}
 */
export const SYSTEMS = {
  mass: { label: 'K, MPa, kJ/kg', units: { p: 'MPa', ...PER_KILOGRAM }, mass: true },
  engineering: {
    label: '°C, bar, kJ/kg',
    units: { T: 'degC', p: 'bar', ...PER_KILOGRAM },
    mass: true,
  },
  molar: { label: 'K, MPa, J/mol', units: { p: 'MPa' }, mass: false },
  si: { label: 'K, Pa, J/mol (SI)', units: { p: 'Pa' }, mass: false },
  us: {
    label: '°F, psia, Btu/lb',
    units: {
      T: 'degF',
      p: 'psia',
      rho: 'lb/ft3',
      v: 'ft3/lb',
      h: 'Btu/lb',
      s: 'Btu/(lb degR)',
      w: 'ft/s',
      viscosity: 'cP',
      thermal_conductivity: 'Btu/(hr ft degF)',
    },
    mass: true,
  },
};

/**
 * Returns the options --units and --mass. A command refuses a unit that none of its results has.
 * @param {Record<string, string>} values of the form
 * @param {string[]} keys of the results
 */
export function unitOptions({ fluid, system, units: typed }, keys) {
  if (fluid === 'reduced') return {};
  const { units, mass } = SYSTEMS[system];
  return { units: typed || keys.flatMap(key => units[key] ?? []).join(), mass };
}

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
