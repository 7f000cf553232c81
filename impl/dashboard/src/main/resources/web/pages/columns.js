// The columns that the lists of the whole network share with a router's page.

import { matchText } from '../model/match.js';
import { pseudowireName, ruleName } from '../model/network.js';
import { linkPlace, pseudowirePlace, routerPlace, rulePlace, tunnelPlace, windowPlace } from '../model/places.js';
import { isHead, mainPath } from '../model/tunnels.js';
import { bandwidth, delay, percentage, words } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { badge, commas, link, nodeLink, routerLink, stateOf, targetLink, targetText } from '../ui/parts.js';

/** @import { FtnRuleRow, Network, PseudowireRow, TunnelRow } from '../model/network.js' */
/** @import { Column } from '../ui/table.js' */

/** @type {Column<{ device: Yang.DeviceState }>} */
export const routerColumn = {
  title: 'Router',
  value: row => row.device.name,
  cell: row => routerLink(row.device.name),
};

/** @type {Column<TunnelRow | PseudowireRow>} */
const stateColumn = { title: 'State', value: stateOf, cell: row => badge(stateOf(row)) };

/**
 * @template R
 * @param {string} title
 * @param {(row: R) => string | undefined} value
 * @returns {Column<R>}
 */
export const bandwidthColumn = (title, value) => ({ title, value, cell: row => bandwidth(value(row)), numeric: true });

/**
 * @param {string} title
 * @param {'te-metric' | 'igp-metric'} metric
 * @returns {Column<Yang.TedLink>}
 */
export const metricColumn = (title, metric) => ({ title, value: row => row[metric], numeric: true });

/** @type {Column<Yang.TedLink>} */
export const delayColumn = { title: 'Delay', value: row => row.delay, cell: row => delay(row.delay), numeric: true };

/**
 * @template R
 * @param {Network} network
 * @param {string} title
 * @param {(row: R) => string | undefined} address
 * @returns {Column<R>}
 */
export const nodeColumn = (network, title, address) => ({
  title,
  value: row => network.label(address(row) ?? ''),
  cell: row => nodeLink(network, address(row)),
});

/** @param {string | undefined} kind of a tunnel */
export const kindText = kind => kind === 'p2mp' ? 'point-to-multipoint' : kind && words(kind);

/** @type {Column<TunnelRow>} */
const tunnelColumn = {
  title: 'Tunnel',
  value: row => `${row.name} ${kindText(row.kind) ?? ''}`,
  cell: row => html`${link(tunnelPlace(row.device.name, row.name), row.name)}
    ${row.kind ? html`<small>${kindText(row.kind)}</small>` : nothing}`,
};

/**
 * Where a tunnel starts and, if that router does not show it, which one does.
 * @param {Network} network
 * @returns {Column<TunnelRow>}
 */
export const headColumn = network => ({
  title: 'Router',
  value: row => network.headLabel(row),
  cell: row => isHead(row) ? routerLink(row.device.name)
    : html`${nodeLink(network, row.source)} <small>seen at ${routerLink(row.device.name)}</small>`,
});

/**
 * For the rows of tunnels that cross a router or end at it.
 * @param {Network} network
 * @returns {Column<TunnelRow>[]}
 */
export const transitColumns = network => [
  tunnelColumn,
  nodeColumn(network, 'From', (/** @type {TunnelRow} */ row) => row.source),
  nodeColumn(network, 'To', (/** @type {TunnelRow} */ row) => row.destination),
  { title: 'Role', value: row => row.role },
  stateColumn,
  bandwidthColumn('Bandwidth', row => mainPath(row)?.bandwidth),
];

/**
 * @param {Network} network
 * @returns {Column<TunnelRow>[]}
 */
export const tunnelColumns = network => [
  tunnelColumn,
  nodeColumn(network, 'To', row => row.destination),
  stateColumn,
  { title: 'Path', value: row => row.path?.find(path => path.status === 'operational')?.type },
  bandwidthColumn('Bandwidth', row => mainPath(row)?.bandwidth),
  {
    title: 'Rate',
    value: row => row.traffic?.['bit-rate'],
    cell: ({ traffic }) => html`${bandwidth(traffic?.['bit-rate'])}
      ${traffic?.periodic && traffic['bit-rate'] ? html`<small>mean of some minutes</small>` : nothing}`,
    numeric: true,
  },
  { title: 'Availability', value: row => row.availability, cell: row => percentage(row.availability), numeric: true },
  { title: 'On primary', value: row => row['on-primary'], cell: row => percentage(row['on-primary']), numeric: true },
];

/**
 * A tunnel's path or a planned demand, as the optimiser and maintenance name them.
 * @param {string} title
 * @returns {Column<Yang.PathReference>}
 */
export const pathColumn = title => ({
  title,
  value: ({ name, device, path }) => [name, device, path].filter(Boolean).join(' '),
  cell: ({ name, device, path }) => !device ? name
    : html`${link(tunnelPlace(device, name), name)} <small>${[device, path].filter(Boolean).join(' · ')}</small>`,
});

/**
 * For a route or a sentence, which a narrow table should scroll to and not squeeze.
 * @template R
 * @param {string} title
 * @param {(row: R) => string | undefined} value
 * @returns {Column<R>}
 */
export const longColumn = (title, value) =>
  ({ title, value, cell: row => html`<span class="long">${value(row) ?? '–'}</span>` });

/** @param {PseudowireRow} wire */
export const carriers = wire =>
  wire.outer?.length ? commas(wire.outer.map(outer => targetLink(wire.device.name, outer))) : '–';

/**
 * @param {Network} network
 * @returns {Column<PseudowireRow>[]}
 */
export const pseudowireColumns = network => [
  {
    title: 'Pseudowire',
    value: pseudowireName,
    cell: row => link(pseudowirePlace(row.device.name, row.index), pseudowireName(row)),
  },
  nodeColumn(network, 'Peer', row => row.peer),
  stateColumn,
  { title: 'ID', value: row => row.id },
  { title: 'Type', value: row => row.type && words(row.type) },
  { title: 'Carried by', value: row => row.outer?.map(targetText).join(), cell: carriers },
];

/** @param {Yang.FtnRule} rule */
export const ruleState = rule => rule.active === false ? 'out-of-service' : 'active';

/** @type {Column<FtnRuleRow>[]} */
export const ruleColumns = [
  { title: 'Rule', value: ruleName, cell: row => link(rulePlace(row.device.name, row.index), ruleName(row)) },
  { title: 'Matches', value: matchText },
  { title: 'Sends to', value: targetText, cell: row => targetLink(row.device.name, row) },
  { title: 'State', value: ruleState, cell: row => badge(ruleState(row)) },
];

/**
 * What an event is about, linked to where that is shown.
 * @param {Network} network
 * @param {Yang.Event} event
 */
export function eventSubject(network, { subject = '', device = '', name = '' }) {
  if (subject === 'ted-link') {
    const found = network.links.get(name);
    return found ? link(linkPlace(name), network.linkLabel(found))
      : name.replace(/[\da-f]+(\.[\da-f]+){2,3}/g, id => network.label(id));
  }
  if (subject === 'ted-node') {
    return nodeLink(network, name);
  }
  if (subject === 'maintenance') {
    return link(windowPlace(name), name);
  }
  const tab = { pseudowire: 'pseudowires', bundle: 'bundles', drift: 'intent' }[subject];
  return link(subject === 'tunnel' ? tunnelPlace(device, name) : routerPlace(device, tab), name);
}
