// How numbers and units are written.

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** @type {(value: number) => string} */
export const percent = value =>
  value >= 0.1 || value === 0 ? value.toFixed(2) : formatNumber(value, 2);

/** @param {string} unit as the command line writes it */
export function unitText(unit) {
  if (unit === '1') return '';
  return unit
    .replace('uPa', 'µPa')
    .replace(/deg(?=[CFR])/g, '°')
    .replace(/(?<=[a-z])[2-9]\b/g, power => '²³⁴⁵⁶⁷⁸⁹'[Number(power) - 2]);
}
