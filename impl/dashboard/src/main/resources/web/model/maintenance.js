// Maintenance windows: what is drained now, and the window that a form describes.

import { textOf } from './changes.js';

/** @import { Fields } from './changes.js' */

/** @param {Yang.Window} window */
export const isActive = ({ status }) => status?.state === 'draining' || status?.state === 'drained';

/** @param {Yang.Window[]} windows */
export const drainedBy = windows => ({
  links: windows.flatMap(({ status }) => status?.['drained-link'] ?? []),
  nodes: windows.flatMap(({ node }) => node ?? []),
});

/** @param {Yang.Window[]} windows */
export const drainedNow = windows => drainedBy(windows.filter(isActive));

/**
 * Those that have not ended by their start, then the others, the latest first.
 * @param {Yang.Window[]} windows
 */
export function byUrgency(windows) {
  const byStart = windows.toSorted((a, b) => Date.parse(a.start) - Date.parse(b.start));
  /** @param {Yang.Window} window */
  const isOver = ({ status }) => status?.state === 'ended';
  return [...byStart.filter(window => !isOver(window)), ...byStart.filter(isOver).reverse()];
}

/**
 * Local time with its offset, which may differ between a window's start and its end.
 * @param {string} instant
 */
export const zonedTime = instant => new Date(instant).toLocaleString('en-GB',
  { day: 'numeric', month: 'short', year: 'numeric', hour: '2-digit', minute: '2-digit', timeZoneName: 'shortOffset' });

/**
 * @param {Fields} fields
 * @param {string} name of a field that holds a local time, as in `2027-01-09T01:00`
 */
function instantOf(fields, name) {
  const text = fields.get(name) ?? '';
  const date = new Date(text);
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text) || isNaN(date.getTime())) {
    throw new Error(`The ${name} needs a date and a time.`);
  }
  if (!new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().startsWith(text)) {
    throw new Error(`The ${name}, ${text.replace('T', ' ')}, is skipped when the clocks change. Choose another time.`);
  }
  return date;
}

/**
 * @param {Fields} fields
 * @param {Yang.Parts} parts
 * @param {Date} now
 * @returns {Yang.Window}
 */
export function windowOf(fields, parts, now) {
  const name = textOf(fields, 'name');
  const [start, end] = [instantOf(fields, 'start'), instantOf(fields, 'end')];
  if (!name) {
    throw new Error('The window needs a name.');
  }
  if (!Object.values(parts).flat().length) {
    throw new Error('Pick at least one link, router, SRLG or bundle member.');
  }
  if (end <= start || end <= now) {
    throw new Error(end <= start ? 'The end must be after the start.' : 'The end has already passed.');
  }
  /** @param {Date} date */
  const stamp = date => date.toISOString().replace('.000', '');
  return { name, description: textOf(fields, 'description'), start: stamp(start), end: stamp(end), ...parts };
}
