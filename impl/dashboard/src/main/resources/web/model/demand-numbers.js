// The bandwidths of a demand file, which are written as its author's spreadsheet shows them.

import { invalid } from './csv.js';

/** @import { Cell } from './csv.js' */

/** @typedef {number} Unit the power of ten by which it exceeds 1 bit/s */

const NUMBER = /^([\d.,'’\s]{0,60}\d)(?:[eE]([+-]?\d{1,2}))?\s?([a-zA-Z/]{0,8})$/;
/** Each mark that may begin a fraction, with the syntax in which the other separates thousands. */
const DECIMAL_MARKS = Object.entries({
  '.': /^(\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(?:\.(\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?$/,
});
/** After a number, as in “the 100 Gbps core”, it is a rate and not a unit. */
export const UNIT_IN_HEADING =
  /(?<![\p{L}\d])(?<!\d\s)([kmgtp]i?)?(bps|b\/s|(?:bit|byte)s?(?:\/s(?:ec)?)?|(?<=[kmgti])b)(?![\p{L}\d])/iu;

/** @param {Cell} cell */
export const isNoDemand = ({ text }) => /^(\p{Pd}?|0([.,]0+)?)$/u.test(text);

/**
 * @param {string} text as in `M` or `Gbit/s`
 * @returns {Unit | undefined}
 */
export function unitOf(text) {
  const prefix = /^([kKmMgGtTpP]?)(?:bit\/s|b\/s|bps|bit|b)?$/.exec(text)?.[1];
  return prefix === undefined ? undefined : 3 * ['', 'k', 'm', 'g', 't', 'p'].indexOf(prefix.toLowerCase());
}

/**
 * @param {Cell} heading
 * @returns {Unit | undefined}
 */
export function unitIn(heading) {
  const [found, prefix = '', base = ''] = UNIT_IN_HEADING.exec(heading.text) ?? [];
  if (found && (unitOf(prefix) === undefined || /^(B|Bps|B\/[sS])$/.test(base) || /^byte/i.test(base))) {
    throw invalid(heading, 'The heading', 'counts in bytes or in powers of 1024. Give bit/s, as in Mbit/s');
  }
  return found ? unitOf(prefix) : undefined;
}

/** @param {Cell} cell */
function split(cell) {
  const [, number = '', exponent = '0', suffix = ''] = NUMBER.exec(cell.text) ?? [];
  const readings = DECIMAL_MARKS.flatMap(([mark, syntax]) => {
    const [found, whole = '', fraction = ''] = syntax.exec(number) ?? [];
    return found ? [{ mark, digits: whole.replace(/\D/g, '') + fraction, decimals: fraction.length }] : [];
  });
  if (!readings.length || unitOf(suffix) === undefined) {
    throw invalid(cell, 'The bandwidth', 'is neither a number nor a bit rate such as 10G, 2.5G or 250 Mbit/s');
  }
  return { readings, exponent: Number(exponent), ownUnit: suffix ? unitOf(suffix) : undefined };
}

/**
 * Makes the reader for the bandwidths of one file. Cells that can be read in one way only decide the others.
 * @param {Cell[]} cells
 * @param {string} delimiter
 * @returns {(cell: Cell, unit: Unit | undefined) => bigint} gives bit/s, rounded
 */
export function bandwidthReader(cells, delimiter) {
  const shown = new Set(cells.map(split).flatMap(({ readings }) => readings.length === 1 ? readings[0].mark : []));
  return (cell, unit) => {
    const { readings, exponent, ownUnit } = split(cell);
    // Where the comma is decimal, spreadsheets use another delimiter; and the shell prints 1.997G
    const likely = cell.text.includes('.') && (delimiter === ',' || ownUnit !== undefined) ? ['.'] : [];
    const marks = shown.size ? [...shown] : likely;
    const reading = readings.every(({ decimals }) => decimals === readings[0].decimals) ? readings[0]
      : readings.find(({ mark }) => mark === marks.join());
    if (!reading) {
      throw invalid(cell, 'The bandwidth',
        'is ambiguous. Leave a separator of thousands out, or add a 0 to a fraction');
    }
    const scaled = BigInt(reading.digits) * 10n ** BigInt(Math.max(0, exponent) + (ownUnit ?? unit ?? 0));
    const divisor = 10n ** BigInt(Math.max(0, -exponent) + reading.decimals);
    if ((ownUnit ?? unit) === undefined && scaled % divisor) {
      throw invalid(cell, 'The bandwidth', 'is not a whole number of bit/s. Choose its unit');
    }
    const bits = (scaled + divisor / 2n) / divisor;
    if (bits >= 2n ** 64n) {
      throw invalid(cell, 'The bandwidth', 'is too large');
    }
    return bits;
  };
}
