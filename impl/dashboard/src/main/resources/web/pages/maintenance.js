// The maintenance windows, and one window with what it drains and moves.

import { Command } from '../data/command.js';
import { allWindows, windowState } from '../data/reads.js';
import { call, remove } from '../data/restconf.js';
import { besideMap } from '../map/view.js';
import { byUrgency, drainedBy, isActive, zonedTime } from '../model/maintenance.js';
import { partName, partParams, partsOf } from '../model/parts.js';
import { windowPlace } from '../model/places.js';
import { routeLine } from '../model/routes.js';
import { bandwidth, plural } from '../model/units.js';
import { confirmation } from '../ui/confirmation.js';
import { html, nothing } from '../ui/html.js';
import { action, awaiting, badge, card, facts, heading, link, notice, warnings } from '../ui/parts.js';
import { table } from '../ui/table.js';
import { go, here, href, hrefWith } from '../url.js';
import { pathColumn } from './columns.js';
import { listPage } from './lists.js';
import { scheduleAction } from './maintenance-notices.js';
import { notFound } from './not-found.js';

/** @import { Network } from '../model/network.js' */

/** @type {Record<string, string | undefined>} */
const STRANDED = { 'not-routed': 'not routed here', 'endpoint': 'starts or ends there', 'no-route': 'no other route' };

const command = new Command();
addEventListener('hashchange', () => command.cancel());

/**
 * @param {Network} network
 * @param {Yang.Window} window
 */
const partNames = (network, window) => partsOf(window).map(part => partName(network, part)).join(', ');

/**
 * A window that is drained is not yet safe to work in while paths stay on it.
 * @param {Yang.Window} window
 */
const stateBadge = ({ status }) =>
  badge(status?.state ?? 'pending', status?.state === 'drained' && status.stranded ? 'warn' : undefined);

/** @param {Yang.PathReference} path */
const keyOf = ({ device, name, path }) => `${device}/${name}/${path}`;

/** @type {Page} */
export function maintenancePage(network) {
  /**
   * @param {string} title
   * @param {'start' | 'end'} leaf
   */
  const timeColumn = (title, leaf) => ({
    title,
    value: (/** @type {Yang.Window} */ row) => Date.parse(row[leaf]),
    cell: (/** @type {Yang.Window} */ row) => zonedTime(row[leaf]),
    numeric: true,
  });
  /**
   * @param {string} title
   * @param {'move' | 'stranded' | 'clash'} list
   */
  const countColumn = (title, list) =>
    ({ title, value: (/** @type {Yang.Window} */ row) => row.status?.[list]?.length ?? 0, numeric: true });
  return listPage('Maintenance', awaiting(allWindows(), windows => table({
    id: 'windows',
    rows: byUrgency(windows),
    none: 'No maintenance is scheduled.',
    columns: [
      {
        title: 'Window',
        value: row => `${row.name} ${row.description ?? ''}`,
        cell: row => html`${link(windowPlace(row.name), row.name)} <small>${row.description}</small>`,
      },
      { title: 'State', value: row => row.status?.state, cell: stateBadge },
      { title: 'Drains', value: row => partNames(network, row) },
      timeColumn('Start', 'start'),
      timeColumn('End', 'end'),
      countColumn('Moves', 'move'),
      countColumn('Cannot move', 'stranded'),
      countColumn('Clashes', 'clash'),
    ],
  })), scheduleAction({}));
}

/** @type {Page} */
export function windowPage(network, { keys: [name], params }) {
  return awaiting(windowState(name), ([window]) => {
    if (!window) {
      return notFound(`There is no maintenance window named “${name}”.`);
    }
    const { status = {} } = window;
    const shown = status.move?.find(move => keyOf(move) === params.get('show'));
    const over = status.state === 'restoring' || status.state === 'ended';
    const marks = {
      // A member has no line of its own on the map, so its router stands for it
      ...over ? { links: window.link, nodes: window.node }
        : { drained: drainedBy([window]), nodes: window.member?.map(({ device }) => device) },
      routes: [shown?.to ?? [], shown?.from ?? []].flat(),
    };
    return besideMap(network, marks, html`
      <div class="card identifiers">${summary(network, window)}</div>
      ${status.state === 'ended' ? nothing : html`
        ${status.stranded ? card('What cannot move', strandedTable(status.stranded)) : nothing}
        ${card(status.state === 'scheduled' ? 'What will move' : 'What moves', moveTable(network, window, shown))}`}`);
  });
}

/**
 * @param {Network} network
 * @param {Yang.Window} window
 */
function summary(network, window) {
  const { name, status = {} } = window;
  return html`
    ${heading('Maintenance window', name, stateBadge(window))}
    ${facts([
      ['Start', zonedTime(window.start)],
      ['End', zonedTime(window.end)],
      ['Drains', partNames(network, window)],
      ['Description', window.description],
    ])}
    ${status.state === 'draining' ? notice('warn', 'Tunnels are still moving off. Do not start work yet.') : nothing}
    ${status.state !== 'drained' ? nothing : status.stranded
      ? notice('warn', `The work would still hit ${plural(status.stranded.length, 'path')} that cannot move.`)
      : notice('good', 'All that had to move has moved.')}
    ${status.clash?.map(clash =>
      notice('warn', html`It clashes with ${link(windowPlace(clash.window), clash.window)}. ${clash.reason}`))}
    ${warnings(status.warning)}
    ${command.isOpen ? nothing : html`
      <p class="actions">
        ${action(href(['what-if'], partParams(partsOf(window))), 'What if it fails now?')}
        ${isActive(window) ? html`<button type="button" @click=${() => askToEnd(name)}>End early…</button>` : nothing}
        <button type="button" @click=${() => askToDelete(window)}>Delete…</button>
      </p>`}
    ${confirmation(command)}`;
}

/** @param {string} name */
const askToEnd = name => command.ask(() => ({
  question: `Tunnels return to what ${name} has drained at once. Is the work finished?`,
  verb: 'End it now',
  progress: `Ending ${name}…`,
  check: 'its state',
  send: () => call('mplste-planning:end-maintenance', { window: name }),
}));

/** @param {Yang.Window} window */
const askToDelete = window => command.ask(() => ({
  question: isActive(window) ? `${window.name} is under way. If it is deleted, tunnels return at once.`
    : `This deletes ${window.name} for good.`,
  verb: 'Delete it',
  progress: `Deleting ${window.name}…`,
  check: 'the list of windows',
  send: async () => {
    await remove(`mplste-planning:maintenance/window=${encodeURIComponent(window.name)}`);
    if (here().page === 'window') {
      go(href(['maintenance']));
    }
  },
}));

/** @param {Yang.Stranded[]} rows */
const strandedTable = rows => table({
  id: 'stranded',
  rows,
  none: '',
  columns: [
    pathColumn('Tunnel'),
    {
      title: 'Why',
      value: row => row.reason,
      cell: row => html`${badge(STRANDED[row.cause ?? ''], 'warn')} ${bandwidth(row.bandwidth)}
        <small>${row.reason}</small>`,
    },
  ],
});

/**
 * @param {Network} network
 * @param {Yang.Window} window
 * @param {Yang.Move | undefined} shown the move whose routes are on the map
 */
const moveTable = (network, window, shown) => table({
  id: 'moves',
  rows: window.status?.move ?? [],
  none: 'No path that the controller routes has to move.',
  columns: [
    pathColumn('Tunnel'),
    {
      title: 'Route during the window',
      value: row => routeLine(network, row.to),
      cell: row => html`${routeLine(network, row.to)}
        ${!isActive(window) ? nothing : row.done ? badge('moved', 'good') : badge('moving', 'warn')}
        <small>${bandwidth(row.bandwidth)}, otherwise on ${routeLine(network, row.from) ?? 'no route'}</small>
        <small>${link(hrefWith({ show: row === shown ? undefined : keyOf(row) }),
          row === shown ? 'Hide the routes' : 'Show the routes')}</small>`,
    },
  ],
});
