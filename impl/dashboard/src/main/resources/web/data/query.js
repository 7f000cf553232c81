// What a page reads beyond the network's summary. A page asks while it is drawn, and is redrawn with the answer.

import { redraw } from '../redraw.js';
import { messageOf } from './restconf.js';

/**
 * The last good value stays while a newer one is read, and when reading that fails.
 * @template T
 * @typedef {{ value?: T, error?: string }} Answer
 */

/** @typedef {Answer<unknown> & { busy: boolean, due: boolean, live: boolean, used: boolean }} Entry */

/** @type {Map<string, Entry>} */
const entries = new Map();

/**
 * @template T
 * @param {unknown[]} key all that the answer depends on
 * @param {() => Promise<T>} load
 * @param {{ live?: boolean }} [options] a live answer is read again whenever the summary is
 * @returns {Answer<T>}
 */
export function query(key, load, { live = true } = {}) {
  const id = JSON.stringify(key);
  const entry = entries.get(id) ?? { busy: false, due: true, live, used: true };
  entries.set(id, entry);
  entry.used = true;
  if (entry.due && !entry.busy) {
    void fill(entry, load);
  }
  return /** @type {Answer<T>} */ (entry);
}

/**
 * @param {Entry} entry
 * @param {() => Promise<unknown>} load
 */
async function fill(entry, load) {
  entry.due = false;
  entry.busy = true;
  try {
    entry.value = await load();
    entry.error = undefined;
  } catch (error) {
    entry.error = messageOf(error);
  }
  entry.busy = false;
  redraw();
}

/** Has live and failed answers read again when they are next asked for. */
export function expireQueries() {
  for (const entry of entries.values()) {
    entry.due = entry.live || entry.error !== undefined;
  }
}

/** Forgets the answers that the last drawing did not ask for. */
export function sweepQueries() {
  for (const [id, entry] of entries) {
    if (!entry.used) {
      entries.delete(id);
    }
    entry.used = false;
  }
}
