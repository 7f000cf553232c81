// One router, with a tab for each thing that it holds.

import { deviceMibs, deviceState } from '../data/reads.js';
import { intentItems } from '../model/intent.js';
import { byName } from '../model/network.js';
import { routerPlace } from '../model/places.js';
import { isSilent } from '../model/problems.js';
import { isHead } from '../model/tunnels.js';
import { duration, time } from '../model/units.js';
import { selectField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { action, awaiting, badge, card, facts, heading, notice, overloadNotice, warnings } from '../ui/parts.js';
import { ratePlot } from '../ui/plot.js';
import { table } from '../ui/table.js';
import { adjust, here, href } from '../url.js';
import { pseudowireColumns, transitColumns, tunnelColumns } from './columns.js';
import { nodeWorkNotices, scheduleAction } from './maintenance-notices.js';
import { notFound } from './not-found.js';
import { bundleTree } from './router-bundles.js';
import { intentTab } from './router-intent.js';
import { rulesInOrder } from './router-rules.js';

/** @import { Network, Router } from '../model/network.js' */
/** @import { Content } from '../ui/html.js' */

/**
 * @typedef {object} Tab
 * @property {string} id
 * @property {string} title
 * @property {(router: Router) => unknown[] | undefined} items what the tab counts
 * @property {(router: Router, network: Network) => Content} show
 */

/** @type {Tab[]} */
const TABS = [
  {
    id: 'bundles',
    title: 'Bundles',
    items: ({ state }) => state?.['te-link']?.filter(({ bundle }) => !bundle),
    show: ({ name }) => awaiting(deviceState(name), bundleTree),
  },
  { id: 'tunnels', title: 'Tunnels', items: ({ state }) => state?.tunnel?.filter(isHead), show: tunnelsTab },
  {
    id: 'ftn-rules',
    title: 'FTN rules',
    items: ({ state }) => state?.['ftn-rule'],
    show: ({ name }) => awaiting(deviceState(name), rulesInOrder),
  },
  { id: 'pseudowires', title: 'Pseudowires', items: ({ state }) => state?.pseudowire, show: pseudowiresTab },
  { id: 'mibs', title: 'MIBs', items: ({ status }) => status?.mib?.filter(mib => mib.state === 'ok'), show: mibsTab },
  { id: 'intent', title: 'Intent', items: ({ intent }) => intentItems(intent), show: intentTab },
];

/** @type {Page} */
export function routerPage(network, { keys: [name, tabId] }) {
  const router = network.routers.get(name);
  if (!router) {
    return notFound(`No router is named “${name}”.`);
  }
  const tab = TABS.find(({ id }) => id === tabId) ?? TABS[0];
  return html`
    ${summary(router, network)}
    <nav class="tabs" aria-label="Parts of the router">${TABS.map(({ id, title, items }) => html`
      <a href=${routerPlace(name, id)} aria-current=${id === tab.id ? 'page' : nothing}>
        ${title} <small>${items(router)?.length ?? 0}</small>
      </a>`)}
    </nav>
    ${tab.show(router, network)}`;
}

/**
 * @param {Router} router
 * @param {Network} network
 */
function summary(router, network) {
  const { name, status } = router;
  const state = deviceState(name).value;
  const asOf = router.state ? `What follows is as it was at ${time(router.state['read-at'])}.` : '';
  const onMap = [
    action(href(['path'], { from: name }), 'Path from here'),
    action(href(['what-if'], { node: name }), 'What if it fails?'),
    scheduleAction({ node: name }),
  ];
  const forms = [['tunnel', 'New tunnel'], ['ftn-rule', 'New FTN rule'], ['binding', 'New binding']]
    .map(([form, text]) => action(href(['new', form], { router: name }), text));
  return html`
    <div class="card">
      ${heading('Router', name, html`
        ${badge(status?.state ?? 'pending')} ${router['monitor-only'] ? badge('monitor only') : nothing}
        <span class="actions">${network.node(name) ? onMap : nothing}${router['monitor-only'] ? nothing : forms}</span>
      `)}
      ${isSilent(router) ? notice('bad', html`${status?.reason}<br>${asOf}`) : nothing}
      ${warnings(status?.warning)}
      ${overloadNotice(network.node(name))}
      ${nodeWorkNotices(network, name)}
      ${facts([
        ['Router ID', router.state?.['router-id']],
        ['System ID', router.state?.['system-id']],
        ['Host name', network.node(name)?.name],
        ['Agent', `${router.host} port ${router.port ?? 161}`],
        ['Up for', duration(state?.['up-time'])],
        ['Last answer', time(status?.['last-success'])],
        ['Poll took', status?.['poll-duration'] === undefined ? undefined : `${status['poll-duration']} ms`],
        ['System', state?.['system-description']],
      ])}
    </div>`;
}

/** @type {Tab['show']} */
function tunnelsTab({ name, state }, network) {
  const all = network.tunnelRows.filter(({ device }) => device.name === name);
  const rows = all.filter(isHead);
  const others = all.filter(row => !isHead(row));
  const none = state?.['tunnels-unknown'] ? 'Its agent serves no table of tunnels.' : 'No tunnel starts here.';
  const plotted = rows.find(row => row.name === here().params.get('plot')) ?? rows.at(0);
  return html`
    <div class="card">
      ${table({ id: 'tunnels', rows, columns: tunnelColumns(network), none })}
    </div>
    ${plotted ? card('Rate', ratePlot(plotted), selectField('Tunnel', 'plot', rows.map(row => row.name),
      { value: plotted.name, onChange: plot => adjust({ plot }) })) : nothing}
    ${others.length ? card('Tunnels that cross it or end here',
      table({ id: 'transit', rows: others, columns: transitColumns(network), none: '' })) : nothing}`;
}

/** @type {Tab['show']} */
function pseudowiresTab({ name }, network) {
  const rows = network.pseudowires.filter(({ device }) => device.name === name);
  return html`
    <div class="card">
      ${table({ id: 'pseudowires', rows, columns: pseudowireColumns(network), none: 'It has no pseudowires.' })}
    </div>`;
}

/** @type {Tab['show']} */
function mibsTab({ name }) {
  /** @param {Yang.Mib} mib */
  const remarks = ({ reason, warning }) => [reason ?? [], warning ?? []].flat();
  /** @param {Yang.Mib} mib */
  const rank = ({ state }) => ['failed', 'ok', 'unsupported'].indexOf(state ?? '');
  return html`<div class="card">${awaiting(deviceMibs(name), mibs => table({
    id: 'mibs',
    rows: byName(mibs).sort((a, b) => rank(a) - rank(b)),
    none: 'It has not answered yet.',
    columns: [
      { title: 'MIB', value: row => row.name },
      {
        title: 'Support',
        value: row => row.state,
        cell: row => html`${badge(row.state)} ${row.stale ? badge('stale') : nothing}`,
      },
      {
        title: 'Warnings',
        value: row => remarks(row).join(' ') || undefined,
        cell: row => remarks(row).map(remark => html`<div>${remark}</div>`),
      },
    ],
  }))}</div>`;
}
