import { matchText } from './match.js';
import { pseudowireName, ruleName } from './network.js';
import { linkPlace, nodePlace, pseudowirePlace, routerPlace, rulePlace, tunnelPlace } from './places.js';
import { directions } from './spans.js';

/** @import { Network } from './network.js' */

/** @typedef {{ kind: string, name: string, context: string, href: string }} Hit */

/**
 * A test for whether text holds every word of a query, in any case.
 * @param {string} query
 */
export function matcherFor(query) {
  const terms = query.toLowerCase().split(/\s+/);
  return (/** @type {string} */ text) => terms.every(term => text.toLowerCase().includes(term));
}

/**
 * Finds things by name, address or ID. Whole names come first, then names that start with the query.
 * @param {Network} network
 * @param {string} query
 * @returns {Hit[]}
 */
export function search(network, query) {
  const wanted = query.trim().toLowerCase();
  const matches = matcherFor(wanted);
  /** @param {Hit} hit */
  const rank = ({ name }) => Number(name.toLowerCase() !== wanted) + Number(!name.toLowerCase().startsWith(wanted));
  return everything(network).filter(hit => matches(`${hit.name} ${hit.context}`)).sort((a, b) => rank(a) - rank(b));
}

/**
 * @param {Network} network
 * @returns {Hit[]}
 */
function everything(network) {
  /** @param {(string | number | undefined)[]} parts */
  const joined = (...parts) => [...new Set(parts)].filter(part => part !== undefined).join(' · ');
  return [
    ...[...network.routers.values()].map(({ name, state, host }) => ({
      kind: 'Router',
      name,
      context: joined(network.node(name)?.name, state?.['router-id'], state?.['system-id'], host),
      href: routerPlace(name),
    })),
    ...[...network.nodes.values()].filter(node => !node.device).map(node => ({
      kind: node.kind === 'segment' ? 'Segment' : 'Router',
      name: network.label(node.id),
      context: joined(node.id, node['system-id'], node['router-address'], ...node['interface-address'] ?? []),
      href: nodePlace(node),
    })),
    ...network.tunnels.map(tunnel => ({
      kind: 'Tunnel',
      name: tunnel.name,
      context: `${network.headLabel(tunnel)} → ${network.label(tunnel.destination ?? '?')}`,
      href: tunnelPlace(tunnel.device.name, tunnel.name),
    })),
    ...network.pseudowires.map(wire => ({
      kind: 'Pseudowire',
      name: pseudowireName(wire),
      context: joined(`${wire.device.name} → ${network.label(wire.peer ?? '?')}`, wire.id),
      href: pseudowirePlace(wire.device.name, wire.index),
    })),
    ...network.ftnRules.map(rule => ({
      kind: 'FTN rule',
      name: ruleName(rule),
      context: joined(rule.device.name, matchText(rule)),
      href: rulePlace(rule.device.name, rule.index),
    })),
    ...network.spans.map(span => ({
      kind: 'Link',
      name: network.spanLabel(span),
      context: joined(...directions(span).flatMap(link => link['local-address'] ?? [])),
      href: linkPlace(span.id),
    })),
  ];
}
