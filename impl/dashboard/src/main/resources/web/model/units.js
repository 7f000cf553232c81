const PREFIXES = ['', 'k', 'M', 'G', 'T'];
const ABSENT = '–';
const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/**
 * A bandwidth to three digits, as in `2.5 Gb/s`.
 * @param {string | number | undefined} bitsPerSecond
 */
export function bandwidth(bitsPerSecond) {
  if (bitsPerSecond === undefined) {
    return ABSENT;
  }
  let value = Number(Number(bitsPerSecond).toPrecision(3));
  let prefix = 0;
  for (; value >= 1000 && prefix < PREFIXES.length - 1; prefix++) {
    value /= 1000;
  }
  return `${threeDigits.format(value)} ${PREFIXES[prefix]}b/s`;
}

/**
 * Reads a bandwidth such as `250M` or `2.5 Gb/s`, exactly.
 * @param {string} text
 * @returns {string} bit/s, as JSON carries a uint64
 */
export function parseBandwidth(text) {
  const match = /^(\d{1,20})(?:\.(\d{1,12}))?\s*([kKmMgGtT]?)(?:b\/s|bit\/s|bps)?$/.exec(text.trim());
  if (match) {
    const [, whole, fraction = '', prefix] = match;
    const scaled = BigInt(whole + fraction) * 1000n ** BigInt(prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0);
    const divisor = 10n ** BigInt(fraction.length);
    if (scaled % divisor === 0n && scaled / divisor < 2n ** 64n) {
      return String(scaled / divisor);
    }
  }
  throw new Error(`“${text}” is not a bandwidth. Write bit/s as in 250M or 2.5G.`);
}

/**
 * A delay with all its digits, as in `850 µs` or `12.5 ms`.
 * @param {string | number | undefined} microseconds
 */
export function delay(microseconds) {
  if (microseconds === undefined) {
    return ABSENT;
  }
  return Number(microseconds) < 1000 ? `${microseconds} µs` : `${Number(microseconds) / 1000} ms`;
}

/**
 * Reads a delay such as `12.5 ms`. It needs its unit, since routers count in µs and people in ms.
 * @param {string} text
 * @returns {string} microseconds, as JSON carries a uint64
 */
export function parseDelay(text) {
  const [, number, prefix] = /^(\d{1,9}(?:\.\d{1,6})?)\s*([uµμm]?)s$/.exec(text.trim()) ?? [];
  const microseconds = Number(`${number}e${{ '': 6, 'm': 3 }[prefix] ?? 0}`);
  if (!Number.isInteger(microseconds)) {
    throw new Error(`“${text}” is not a delay. Write whole microseconds with a unit, as in 12.5ms or 800us.`);
  }
  return String(microseconds);
}

/**
 * A share in whole percent, rounded down so that only a full link reads 100%.
 * @param {number | undefined} share from 0 to 1
 */
export const percent = share => share === undefined ? ABSENT : `${Math.floor(share * 100 + 1e-9)}%`;

/**
 * A percentage from the controller, with the digits that it has.
 * @param {string | undefined} decimal
 */
export const percentage = decimal => decimal === undefined ? ABSENT : `${Number(decimal)}%`;

/**
 * A utilisation from the controller, where 1 is full, in percent with the digits that it has.
 * @param {string | undefined} decimal
 */
export const utilization = decimal => percentage(decimal && (Number(decimal) * 100).toFixed(2));

/**
 * @param {number} count
 * @param {string} noun
 */
export const plural = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/**
 * Local time, with the date unless it is today's.
 * @param {string | Date | undefined} instant
 */
export function time(instant) {
  if (instant === undefined) {
    return ABSENT;
  }
  const date = new Date(instant);
  const clock = date.toLocaleTimeString('en-GB');
  return date.toDateString() === new Date().toDateString() ? clock
    : `${date.toLocaleDateString('en-GB', { dateStyle: 'medium' })} ${clock}`;
}

/** @param {number | undefined} centiseconds */
export function duration(centiseconds) {
  if (centiseconds === undefined) {
    return ABSENT;
  }
  const minutes = Math.floor(centiseconds / 6000);
  const hours = Math.floor(minutes / 60);
  if (hours >= 24) {
    return `${Math.floor(hours / 24)} d ${hours % 24} h`;
  }
  return hours ? `${hours} h ${minutes % 60} min` : `${minutes} min`;
}

/**
 * An enumeration's value as words.
 * @param {string} name
 */
export const words = name => name.replaceAll('-', ' ');
