// What a dry run says that its change would mean for the network.

import { findingProblem } from '../model/problems.js';
import { routeLine } from '../model/routes.js';
import { html, nothing } from '../ui/html.js';
import { card, notice, warnings } from '../ui/parts.js';
import { table } from '../ui/table.js';
import { bandwidthColumn } from './columns.js';
import { loadTable } from './link-loads.js';

/** @import { Network } from '../model/network.js' */

/**
 * @param {Network} network
 * @param {Yang.Effect} effect
 */
export function effectCard(network, { route: routes, link: loads, finding: findings, warning }) {
  return card('What it means', html`
    ${findings?.map(findingProblem).map(({ tone, title, detail }) => notice(tone, html`<b>${title}.</b> ${detail}`))}
    ${warnings(warning)}
    ${routes ? routeTable(network, routes) : nothing}
    ${loads ? loadTable(network, loads) : nothing}`);
}

/**
 * @param {Network} network
 * @param {Yang.RouteChange[]} rows
 */
const routeTable = (network, rows) => table({
  id: 'routes',
  rows,
  none: '',
  columns: [
    {
      title: 'Tunnel',
      value: row => row.tunnel,
      cell: row => html`${row.tunnel} <small>${row.device} · ${row.path}</small>`,
    },
    { title: 'Route now', value: row => routeLine(network, row.before) },
    {
      title: 'Route afterwards',
      value: row => routeLine(network, row.after),
      cell: ({ after, bandwidth, estimated }) => !after ? bandwidth ? 'none known' : 'removed'
        : html`${routeLine(network, after)}
          ${estimated ? html`<small>if the head end takes the cheapest</small>` : nothing}`,
    },
    bandwidthColumn('Bandwidth', row => row.bandwidth),
  ],
});
