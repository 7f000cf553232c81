// The parts of the network that can fail or be drained, as the address names them.

import { wholeNumber } from './changes.js';

/** @import { Network } from './network.js' */

/** @typedef {{ kind: typeof KINDS[number], key: string }} Part */

const KINDS = /** @type {const} */ (['link', 'node', 'srlg', 'member']);

/**
 * An interface's name often holds slashes, so those in the device's are escaped.
 * @param {Yang.Member} member
 */
const memberKey = ({ device, name }) => `${device.replaceAll('%', '%25').replaceAll('/', '%2F')}/${name}`;

/** @param {string} key */
function memberOf(key) {
  const [device, ...name] = key.split('/');
  return { device: device.replaceAll('%2F', '/').replaceAll('%25', '%'), name: name.join('/') };
}

/**
 * @param {URLSearchParams} params
 * @returns {Part[]}
 */
export const partsIn = params => KINDS.flatMap(kind => params.getAll(kind).map(key => ({ kind, key })));

/**
 * @param {Yang.Parts} parts
 * @returns {Part[]}
 */
export const partsOf = parts => KINDS.flatMap(kind =>
  (parts[kind] ?? []).map(part => ({ kind, key: typeof part === 'object' ? memberKey(part) : String(part) })));

/** @param {Part[]} parts */
export const partParams = parts =>
  Object.fromEntries(KINDS.map(kind => [kind, parts.filter(part => part.kind === kind).map(({ key }) => key)]));

/**
 * The parts as what-if and a maintenance window take them.
 * @param {Network} network
 * @param {Part[]} parts
 * @returns {Yang.Parts}
 */
export function partsInput(network, parts) {
  const { link, node, srlg, member } = partParams(parts);
  return {
    link,
    node: [...new Set(node.map(name => network.node(name)?.id ?? name))],
    srlg: srlg.flatMap(text => wholeNumber(text, 'an SRLG', 2 ** 32 - 1) ?? []),
    member: member.map(memberOf),
  };
}

/**
 * @param {Network} network
 * @param {Part} part
 */
export function partName(network, { kind, key }) {
  const span = network.spanOf.get(key);
  const { device, name } = memberOf(key);
  const link = span ? network.spanLabel(span) : key;
  return { link, node: network.label(key), srlg: `SRLG ${key}`, member: `${name} on ${device}` }[kind];
}

/**
 * Everything that can be picked, by a name of its own.
 * @param {Network} network
 * @param {Yang.DeviceState[]} devices with their TE links' components
 */
export function namedParts(network, devices) {
  const parts = partsOf({
    link: network.spans.map(span => span.id),
    node: [...network.nodes.keys()],
    srlg: [...new Set([...network.links.values()].flatMap(({ srlg }) => srlg ?? []))],
    // The only component of a plain link is the link itself
    member: devices.flatMap(device => (device['te-link'] ?? [])
      .flatMap(({ name, bundle, component = [] }) =>
        bundle ? [{ name }, ...component] : component.length > 1 ? component : [])
      .map(({ name }) => ({ device: device.name, name }))),
  });
  /** @type {Map<string, Part>} */
  const named = new Map();
  for (const part of parts) {
    // With a plain hyphen, which keyboards have
    const name = partName(network, part).replace(' – ', ' - ');
    named.set(named.has(name) ? `${name} (${part.key})` : name, part);
  }
  return named;
}

/**
 * Adds a part, or takes it out if it is there under any name.
 * @param {Network} network
 * @param {Part[]} parts
 * @param {Part} part
 */
export function toggled(network, parts, part) {
  /** @param {Part} other */
  const identity = ({ kind, key }) =>
    (kind === 'link' ? network.spanOf.get(key) : kind === 'node' ? network.node(key) : undefined) ?? `${kind} ${key}`;
  const others = parts.filter(other => identity(other) !== identity(part));
  return others.length < parts.length ? others : [...others, part];
}
