// Routes and link loads, as the controller's replies give them.

/** @import { Network } from './network.js' */

/**
 * A route on one line, by its routers' names.
 * @param {Network} network
 * @param {Yang.Route | undefined} route
 */
export const routeLine = (network, route) =>
  route?.node?.map((id, index) => network.node(id) ? network.label(id) : route.router?.[index] ?? id).join(' → ');

/** @param {Yang.Hop[]} hops */
export const hopList = hops => hops.map(({ address, 'interface-id': id, 'as-number': system }) =>
  system !== undefined ? `AS ${system}` : id === undefined ? address : `${address} interface ${id}`).join(', ');

/**
 * The utilisation of each link that has one, by the link's ID.
 * @param {Yang.LinkLoad[]} loads
 * @param {'utilization-before' | 'utilization-after'} when
 * @returns {Map<string, number>}
 */
export const sharesOf = (loads, when) =>
  new Map(loads.filter(load => load[when] !== undefined).map(load => [load.id, Number(load[when])]));
