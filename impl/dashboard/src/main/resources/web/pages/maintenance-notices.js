// What other pages say about maintenance.

import { isActive, zonedTime } from '../model/maintenance.js';
import { windowPlace } from '../model/places.js';
import { html } from '../ui/html.js';
import { action, link, notice } from '../ui/parts.js';
import { href } from '../url.js';

/** @import { Network } from '../model/network.js' */
/** @import { Params } from '../url.js' */

/** @param {Params} parts */
export const scheduleAction = parts => action(href(['schedule'], parts), 'Schedule maintenance');

/** @param {Yang.Window[]} windows */
const notices = windows => windows.flatMap(window => {
  const name = link(windowPlace(window.name), window.name);
  if (isActive(window)) {
    return notice('warn', html`Maintenance ${name} is under way until ${zonedTime(window.end)}.`);
  }
  return window.status?.state === 'scheduled'
    ? notice('idle', html`Maintenance ${name} starts on ${zonedTime(window.start)}.`) : [];
});

/** @param {Network} network */
export const activeWorkNotices = network => notices(network.windows.filter(isActive));

/**
 * @param {Network} network
 * @param {string} id
 */
export const linkWorkNotices = (network, id) =>
  notices(network.windows.filter(({ status }) => status?.['drained-link']?.includes(id)));

/**
 * @param {Network} network
 * @param {string} name
 */
export function nodeWorkNotices(network, name) {
  /** @param {string} other */
  const isIt = other => (network.node(other) ?? other) === (network.node(name) ?? name);
  return notices(network.windows.filter(({ node, member }) =>
    node?.some(isIt) || member?.some(({ device }) => isIt(device))));
}
