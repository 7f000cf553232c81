// One table for each kind of thing, across the whole network.

import { events } from '../data/reads.js';
import { chosenPriority, priorityField } from '../map/view.js';
import { intentItems } from '../model/intent.js';
import { compareNames } from '../model/network.js';
import { linkPlace, routerPlace } from '../model/places.js';
import { atPriority, isDsTe, reservedShare, whyNoShare } from '../model/spans.js';
import { isHead } from '../model/tunnels.js';
import { bandwidth, percentage, time, words } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { action, awaiting, badge, card, gauge, heading, link, routerLink } from '../ui/parts.js';
import { table } from '../ui/table.js';
import { delayColumn, eventSubject, headColumn, metricColumn, pseudowireColumns, routerColumn, ruleColumns,
  tunnelColumns } from './columns.js';

/** @import { Network, Router } from '../model/network.js' */
/** @import { Content } from '../ui/html.js' */
/** @import { Column } from '../ui/table.js' */

/**
 * @param {string} title
 * @param {Content} body
 * @param {Content} [actions]
 */
export const listPage = (title, body, actions) => html`
  ${heading('', title, html`<span class="actions">${actions}</span>`)}<div class="card">${body}</div>`;

/**
 * The worst state among a router's items.
 * @param {Router} router
 */
function intentState(router) {
  const items = intentItems(router.intent);
  return ['failed', 'drifted', 'read-only', 'pending', 'in-sync'].find(state => items.some(it => it.state === state));
}

/** @type {Page} */
export const routersPage = network => html`${routerList(network)}${droppedSenders(network)}`;

/** @param {Network} network */
const droppedSenders = ({ droppedSenders: rows }) => !rows.length ? nothing : card('Dropped traps', table({
  id: 'dropped',
  rows,
  none: '',
  columns: [
    { title: 'Sender', value: row => row.address },
    { title: 'Why', value: row => row.reason },
    { title: 'Member', value: row => row.member },
    { title: 'Dropped', value: row => row.count, numeric: true },
    {
      title: 'Last',
      value: row => Date.parse(row['last-dropped'] ?? '') || undefined,
      cell: row => time(row['last-dropped']),
      numeric: true,
    },
  ],
}));

/** @param {Network} network */
const routerList = network => listPage('Routers', table({
  id: 'routers',
  rows: [...network.routers.values()],
  none: 'The inventory is empty.',
  columns: [
    { title: 'Router', value: row => row.name, cell: row => routerLink(row.name) },
    {
      title: 'State',
      value: row => row.status?.state,
      cell: ({ status }) => html`${badge(status?.state ?? 'pending')}
        ${status?.warning ? badge('warning', 'warn') : nothing}`,
    },
    { title: 'Router ID', value: row => row.state?.['router-id'] },
    { title: 'Agent', value: row => `${row.host} port ${row.port ?? 161}` },
    {
      title: 'Intent',
      value: intentState,
      cell: row => intentState(row) && link(routerPlace(row.name, 'intent'), badge(intentState(row))),
    },
    {
      title: 'Tunnels',
      value: ({ state }) => !state || state['tunnels-unknown'] ? undefined : state.tunnel?.filter(isHead).length ?? 0,
      numeric: true,
    },
    { title: 'Pseudowires', value: row => row.state && (row.state.pseudowire?.length ?? 0), numeric: true },
    { title: 'FTN rules', value: row => row.state && (row.state['ftn-rule']?.length ?? 0), numeric: true },
    {
      title: 'Last answer',
      value: row => Date.parse(row.status?.['last-success'] ?? '') || undefined,
      cell: row => time(row.status?.['last-success']),
      numeric: true,
    },
  ],
}));

/**
 * @param {string} title
 * @param {(row: Yang.TedLink) => string | undefined} value
 * @returns {Column<Yang.TedLink>}
 */
const linkBandwidthColumn = (title, value) =>
  ({ title, value, cell: row => value(row) ? bandwidth(value(row)) : whyNoShare(row), numeric: true });

/** @param {Yang.TedLink} row */
const linkNotes = row => [
  row.inferred ? 'inferred' : row['igp-only'] && 'IGP only',
  row['remote-as'] !== undefined && `to AS ${row['remote-as']}`,
  isDsTe(row) && 'DS-TE',
].filter(Boolean).join(', ') || undefined;

/** @type {Page} */
export function linksPage(network) {
  const priority = chosenPriority();
  const rows = [...network.links.values()]
    .map(row => ({ ...row, name: network.linkLabel(row) }))
    .sort((a, b) => compareNames(a.name, b.name));
  return listPage('Links', table({
    id: 'links',
    rows,
    none: 'The TED is empty.',
    columns: [
      { title: 'Link', value: row => row.name, cell: row => link(linkPlace(row.id), row.name) },
      { title: 'Local end', value: row => row['local-address']?.join(', ') ?? row['local-id'] },
      { title: 'SRLGs', value: row => row.srlg?.join(', ') },
      { title: 'Notes', value: linkNotes },
      metricColumn('Metric', 'te-metric'),
      metricColumn('IGP metric', 'igp-metric'),
      delayColumn,
      { title: 'Loss', value: row => row.loss, cell: row => percentage(row.loss), numeric: true },
      linkBandwidthColumn('Reservable', row => row['max-reservable-bandwidth']),
      linkBandwidthColumn('Unreserved', row => atPriority(row, priority)?.unreserved),
      {
        title: 'Reserved',
        value: row => reservedShare(row, priority),
        cell: row => reservedShare(row, priority) === undefined ? whyNoShare(row) : gauge(reservedShare(row, priority)),
        numeric: true,
      },
    ],
  }), priorityField());
}

/** @type {Page} */
export const tunnelsPage = network => listPage('Tunnels', table({
  id: 'tunnels',
  rows: network.tunnels,
  columns: tunnelColumns(network).toSpliced(1, 0, headColumn(network)),
  none: 'No router has a tunnel.',
}), action('#/new/tunnel', 'New tunnel'));

/** @type {Page} */
export const pseudowiresPage = network => listPage('Pseudowires', table({
  id: 'pseudowires',
  rows: network.pseudowires,
  columns: pseudowireColumns(network).toSpliced(1, 0, routerColumn),
  none: 'No router has a pseudowire.',
}), action('#/new/binding', 'New binding'));

/** @type {Page} */
export const rulesPage = network => listPage('FTN rules', table({
  id: 'rules',
  rows: network.ftnRules,
  columns: ruleColumns.toSpliced(1, 0, routerColumn),
  none: 'No router has an FTN rule.',
}), action('#/new/ftn-rule', 'New FTN rule'));

/** @type {Page} */
export const eventsPage = network => listPage('Events', awaiting(events(), rows => table({
  id: 'events',
  rows,
  none: 'Nothing has changed since the controller started.',
  columns: [
    { title: 'Time', value: row => row.sequence, cell: row => time(row.time) },
    { title: 'Kind', value: row => words(row.subject ?? '') },
    { title: 'Subject', value: row => row.name, cell: row => eventSubject(network, row) },
    { title: 'Router', value: row => row.device, cell: row => row.device && routerLink(row.device) },
    { title: 'Change', value: row => row.change, cell: row => badge(row.change) },
    { title: 'Detail', value: row => row.detail },
  ],
})));
