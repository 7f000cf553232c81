// Every router that a tunnel crosses may show it. These functions count it once, as what-if does.

/** @import { Network, TunnelRow } from './network.js' */

/** @param {Yang.Tunnel} tunnel */
export const isHead = ({ role = 'head' }) => role === 'head';

/**
 * The path that carries a tunnel's traffic, or else the one that would.
 * @param {Yang.Tunnel} tunnel
 */
export const mainPath = ({ path = [] }) =>
  path.find(({ status }) => status === 'operational') ?? path.find(({ type }) => type === 'primary');

/**
 * The standby or secondary path that carries a tunnel's traffic, if its primary does not.
 * @param {Yang.Tunnel} tunnel
 */
export function sparePath({ path = [] }) {
  const carrying = path.filter(({ status }) => status === 'operational');
  return carrying.every(({ type }) => type === 'standby' || type === 'secondary') ? carrying.at(0) : undefined;
}

/**
 * One row for each tunnel: its head end's or, where no head end shows it, that of a router which it crosses.
 * @param {TunnelRow[]} rows
 * @param {Network} network
 */
export function distinctTunnels(rows, network) {
  const sources = new Set(rows.filter(isHead).map(row => row.source));
  const owners = new Map([...network.links.values()]
    .flatMap(link => (link['local-address'] ?? []).map(address => [address, link.source])));
  /** @param {string} address */
  const isToldByHead = address => {
    const state = network.routers.get(network.node(owners.get(address) ?? address)?.device ?? '')?.state;
    return sources.has(address) || state !== undefined && !state['tunnels-unknown'];
  };
  const sightings = rows.filter(row => !isHead(row) && row['oper-status'] === 'up' && !isToldByHead(row.source ?? ''));
  // RSVP gives every router the same index. On Junos each path has its own, and only the name joins them.
  const chosen = new Set(firstOfEach(firstOfEach(sightings.sort((a, b) => rank(a) - rank(b)),
    row => row['tunnel-id']?.index ?? row.name), row => row.name));
  return rows.filter(row => isHead(row) || chosen.has(row));
}

/**
 * The primary path before a standby, then a transit router before the tail.
 * @param {TunnelRow} row
 */
const rank = row => 2 * Number((mainPath(row)?.type ?? 'primary') !== 'primary') + Number(row.role === 'tail');

/**
 * @param {TunnelRow[]} rows
 * @param {(row: TunnelRow) => string | number} label what tells tunnels with the same ends apart
 */
const firstOfEach = (rows, label) =>
  [...new Map(rows.toReversed().map(row => [JSON.stringify([row.source, row.destination, label(row)]), row])).values()]
    .sort((a, b) => rank(a) - rank(b));
