import { nameNodes } from './names.js';
import { directions, pairLinks } from './spans.js';
import { distinctTunnels, isHead } from './tunnels.js';

/** @import { Span } from './spans.js' */

/**
 * @typedef {object} Summary what is read of the whole network, for every page
 * @property {Yang.Device[]} devices
 * @property {Yang.DeviceState[]} states
 * @property {Yang.DeviceIntent[]} intents
 * @property {Yang.Ted} ted
 * @property {Yang.TrapReceiver[]} [receivers]
 * @property {Yang.Window[]} [windows]
 */

/** @typedef {Yang.Device & { state?: Yang.DeviceState, intent?: Yang.DeviceIntent }} Router */
/** @typedef {Yang.Tunnel & { device: Yang.DeviceState }} TunnelRow */
/** @typedef {Yang.Pseudowire & { device: Yang.DeviceState }} PseudowireRow */
/** @typedef {Yang.FtnRule & { device: Yang.DeviceState }} FtnRuleRow */

/** Orders names as people do: pe2 before pe10. */
export const compareNames = new Intl.Collator('en', { numeric: true }).compare;

/**
 * @template {{ name?: string }} T
 * @param {T[] | undefined} items
 */
export const byName = items => (items ?? []).toSorted((a, b) => compareNames(a.name ?? '', b.name ?? ''));

/** @param {Yang.Pseudowire} pseudowire */
export const pseudowireName = pseudowire => pseudowire.name || `pseudowire ${pseudowire.id ?? pseudowire.index}`;

/** @param {{ index: number, name?: string }} rule */
export const ruleName = rule => rule.name || `rule ${rule.index}`;

/** One reading of the network, joined and indexed. */
export class Network {
  /**
   * @param {Summary} summary
   * @param {Network} [before] the reading before this one
   */
  constructor({ devices, states, intents, ted, receivers = [], windows = [] }, before) {
    const stateOf = new Map(states.map(state => [state.name, state]));
    const intentOf = new Map(intents.map(intent => [intent.name, intent]));
    /** @type {Map<string, Router>} */
    this.routers = new Map(byName(devices).map(device =>
      [device.name, { ...device, state: stateOf.get(device.name), intent: intentOf.get(device.name) }]));

    const sorted = byName(states);
    /**
     * What each router shows, transit and tail rows included.
     * @type {TunnelRow[]}
     */
    this.tunnelRows = sorted.flatMap(device => byName(device.tunnel).map(tunnel => ({ ...tunnel, device })));
    /** @type {PseudowireRow[]} */
    this.pseudowires = sorted.flatMap(device => byName(device.pseudowire).map(wire => ({ ...wire, device })));
    /** @type {FtnRuleRow[]} */
    this.ftnRules = sorted.flatMap(device => byName(device['ftn-rule']).map(rule => ({ ...rule, device })));

    this.droppedSenders = receivers.flatMap(({ member, 'dropped-sender': senders = [] }) =>
      senders.map(sender => ({ ...sender, member }))).sort((a, b) => compareNames(a.address, b.address));

    this.windows = byName(windows);

    this.staleTed = ted.stale ?? false;
    this.nodes = new Map((ted.node ?? []).map(node => [node.id, node]));
    this.links = new Map((ted.link ?? []).map(link => [link.id, link]));
    this.spans = pairLinks(ted.link ?? []);
    /** The span of each link, by the link's ID. */
    this.spanOf = new Map(this.spans.flatMap(span => directions(span).map(link => [link.id, span])));
    /**
     * Links that have left the TED since the page was opened, as a link does when it fails.
     * @type {Span[]}
     */
    this.gone = [...before?.gone ?? [], ...before?.spans ?? []].filter(span => directions(span).every(link =>
      !this.links.has(link.id) && this.nodes.has(link.source) && this.nodes.has(link.destination)));

    this.names = nameNodes(ted.node ?? [], this.routers);
    /**
     * Each tunnel once.
     * @type {TunnelRow[]}
     */
    this.tunnels = distinctTunnels(this.tunnelRows, this);
  }

  /** @param {string} name a node's ID, label, device name, host name, system ID or address */
  node(name) {
    return this.names.aliases.get(name);
  }

  /**
   * The device's or the host's name where there is one, and otherwise the address as it is.
   * @param {string} address
   */
  label(address) {
    const node = this.node(address);
    const label = node && this.names.labels.get(node.id);
    return label && label !== node.id ? label : address;
  }

  /**
   * The name of a tunnel's head end.
   * @param {TunnelRow} tunnel
   */
  headLabel(tunnel) {
    return isHead(tunnel) ? tunnel.device.name : this.label(tunnel.source ?? '?');
  }

  /** @param {Yang.TedLink} link */
  linkLabel({ source, destination }) {
    return `${this.label(source)} → ${this.label(destination)}`;
  }

  /** @param {Span} span */
  spanLabel({ forward }) {
    return [this.label(forward.source), this.label(forward.destination)].sort(compareNames).join(' – ');
  }

  /**
   * @param {string} device
   * @param {string | undefined} name
   */
  tunnel(device, name) {
    return this.tunnelRows.find(tunnel => tunnel.device.name === device && tunnel.name === name);
  }
}
