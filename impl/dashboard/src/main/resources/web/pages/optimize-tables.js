// The lists in the optimiser's answer, and the entry that has been picked from them for the maps.

import { linkPlace } from '../model/places.js';
import { routeLine } from '../model/routes.js';
import { bandwidth } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { badge, card, commas, link } from '../ui/parts.js';
import { table } from '../ui/table.js';
import { adjust, here, hrefWith } from '../url.js';
import { bandwidthColumn, longColumn, pathColumn } from './columns.js';
import { loadTable } from './link-loads.js';
import { explicitHops, routeText } from './route-text.js';

/** @import { Result } from '../data/optimizer.js' */
/** @import { Marks } from '../map/elements.js' */
/** @import { Network } from '../model/network.js' */
/** @import { Content } from '../ui/html.js' */
/** @import { Column } from '../ui/table.js' */

const LINKS_NAMED = 8;

/** @param {string | undefined} entry as in `move-3` */
function show(entry) {
  adjust({ show: entry });
  document.querySelector('.pair')?.scrollIntoView({ block: 'start' });
}

/**
 * @param {Network} network
 * @param {string[]} ids
 */
function linkNames(network, ids) {
  const named = ids.slice(0, LINKS_NAMED).map(id => {
    const known = network.links.get(id);
    return known ? link(linkPlace(id), network.linkLabel(known)) : id;
  });
  return html`${commas(named)}${ids.length > LINKS_NAMED ? ' and others' : ''}`;
}

/**
 * What the address picks, as marks for the two maps and in words.
 * @param {Network} network
 * @param {Result} result
 * @returns {{ before?: Marks, after?: Marks, detail?: Content }}
 */
export function selection(network, { output: { move = [], unplaced = [], bottleneck = [] }, demands }) {
  const [kind, number] = here().params.get('show')?.split('-') ?? [];
  const at = Number(number) - 1;
  /**
   * @param {Yang.PathReference[]} all
   * @param {Content} body
   */
  const detail = (all, body) => {
    const { name, device, bandwidth: rate } = all[at];
    /**
     * @param {string} text
     * @param {number} to
     */
    const turn = (text, to) => html`
      <button type="button" ?disabled=${!all[to]} @click=${() => show(`${kind}-${to + 1}`)}>${text}</button>`;
    const about = [device, bandwidth(rate), `${at + 1} of ${all.length}`].filter(Boolean).join(' · ');
    return html`<div id="picked">${card(html`${name} <small>${about}</small>`, body, html`
      ${turn('Previous', at - 1)}${turn('Next', at + 1)}
      <button type="button" @click=${() => show(undefined)}>Close</button>`)}</div>`;
  };
  if (kind === 'move' && move[at]) {
    const { from, to, hop, advice } = move[at];
    return {
      before: { routes: from && [from] },
      after: { routes: to && [to] },
      detail: detail(move, html`
        <div class="halves">
          <div>${from ? routeText(network, from, 0, 'Before') : html`<p class="route">It is down.</p>`}</div>
          <div>${to && routeText(network, to, 0, 'After')}${advice ? explicitHops(hop) : nothing}</div>
        </div>`),
    };
  }
  if (kind === 'demand' && demands[at]) {
    return { after: { routes: [demands[at]] }, detail: detail(demands, routeText(network, demands[at], 0, 'After')) };
  }
  if (kind === 'unplaced' && unplaced[at]) {
    const { reason, 'blocking-link': links } = unplaced[at];
    return {
      after: { links },
      detail: detail(unplaced, html`
        <p class="route">${reason} ${links && html`<br>It is stopped by ${linkNames(network, links)}.`}</p>`),
    };
  }
  const marks = kind === 'bottleneck' ? { links: bottleneck } : undefined;
  return {
    before: marks,
    after: marks,
    detail: !bottleneck.length ? nothing : html`
      <p class="card verdict" id="bottleneck">
        <span><b>The bottleneck</b> is ${linkNames(network, bottleneck)}. More capacity elsewhere would not lower the
          bound.</span>
        <button type="button" @click=${() => show(marks ? undefined : 'bottleneck')}>
          ${marks ? 'Hide it' : 'Show it on the maps'}
        </button>
      </p>`,
  };
}

/**
 * @template R
 * @param {string} kind
 * @param {R[]} rows
 * @returns {Column<R>}
 */
const showColumn = (kind, rows) => ({
  title: 'Map',
  value: () => undefined,
  cell: row => html`
    <button type="button" class="small" @click=${() => show(`${kind}-${rows.indexOf(row) + 1}`)}>Show</button>`,
});

/**
 * @param {Network} network
 * @param {Result} result
 */
export function resultTables(network, { output: { move = [], unplaced = [], link: loads = [] }, demands }) {
  const tabs = [
    { id: 'moves', title: 'Moves', rows: move, draw: () => moveTable(network, move) },
    { id: 'unplaced', title: 'Does not fit', rows: unplaced, draw: () => unplacedTable(network, unplaced) },
    { id: 'demands', title: 'Demands', rows: demands, draw: () => demandTable(network, demands) },
    { id: 'links', title: 'Links', rows: loads, draw: () => loadTable(network, loads) },
  ].filter(({ id, rows }) => rows.length || id === 'links');
  const tab = tabs.find(({ id }) => id === here().params.get('tab')) ?? tabs[0];
  return html`
    <nav class="tabs" aria-label="Parts of the result">${tabs.map(({ id, title, rows }) => html`
      <a href=${hrefWith({ tab: id })} aria-current=${id === tab.id ? 'page' : nothing}>
        ${title} <small>${rows.length.toLocaleString('en')}</small>
      </a>`)}
    </nav>
    <div class="card">${tab.draw()}</div>`;
}

/**
 * @param {Network} network
 * @param {Yang.OrderedMove[]} rows
 */
const moveTable = (network, rows) => table({
  id: 'moves',
  rows,
  none: '',
  columns: [
    showColumn('move', rows),
    { title: 'Step', value: row => row.step, numeric: true },
    pathColumn('Tunnel'),
    bandwidthColumn('Bandwidth', row => row.bandwidth),
    longColumn('From', row => routeLine(network, row.from) ?? 'down'),
    longColumn('To', row => routeLine(network, row.to)),
    {
      title: 'Kind',
      value: row => [row.advice ? 'advice' : 'routed here', row.temporary ? 'makes way' : ''].join(' '),
      cell: row => html`${row.advice ? badge('advice') : badge('routed here', 'good')}
        ${row.temporary ? html`<small>makes way, and moves again</small>` : nothing}`,
    },
  ],
});

/**
 * @param {Network} network
 * @param {Yang.Unplaced[]} rows
 */
const unplacedTable = (network, rows) => table({
  id: 'unplaced',
  rows,
  none: '',
  columns: [
    showColumn('unplaced', rows),
    pathColumn('Demand or tunnel'),
    bandwidthColumn('Bandwidth', row => row.bandwidth),
    longColumn('Why', row => row.reason),
    {
      title: 'Stopped by',
      value: row => row['blocking-link']?.flatMap(id => network.links.get(id) ?? [])
        .map(known => network.linkLabel(known)).join(),
      cell: row => row['blocking-link'] && linkNames(network, row['blocking-link']),
    },
  ],
});

/**
 * @param {Network} network
 * @param {Result['demands']} rows
 */
const demandTable = (network, rows) => table({
  id: 'demands',
  rows,
  none: '',
  columns: [
    showColumn('demand', rows),
    pathColumn('Demand'),
    bandwidthColumn('Bandwidth', row => row.bandwidth),
    longColumn('Route', row => routeLine(network, row)),
    { title: 'Cost', value: row => row.cost, numeric: true },
  ],
});
