// Fails links, routers, SRLGs and bundle members on paper, and shows what is hit.

import { query } from '../data/query.js';
import { call } from '../data/restconf.js';
import { besideMap } from '../map/view.js';
import { pseudowireName, ruleName } from '../model/network.js';
import { partName, partParams, partsIn, partsInput } from '../model/parts.js';
import { pseudowirePlace, rulePlace, tunnelPlace } from '../model/places.js';
import { sharesOf } from '../model/routes.js';
import { bandwidth, plural } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { action, awaiting, badge, card, facts, heading, link, notice, staleNotice, warnings } from '../ui/parts.js';
import { table } from '../ui/table.js';
import { here, href, hrefWith } from '../url.js';
import { kindText } from './columns.js';
import { loadTable } from './link-loads.js';
import { scheduleAction } from './maintenance-notices.js';
import { partClicks, partPicker } from './part-picker.js';

/** @import { Network } from '../model/network.js' */
/** @import { Tone } from '../ui/parts.js' */

const SWEPT_KINDS = /** @type {const} */ (['link', 'node', 'srlg']);
const WORST_SHOWN = 8;

/** @type {Record<Yang.HitTunnel['outcome'], [string, Tone]>} */
const OUTCOMES = {
  lost: ['lost', 'bad'],
  pinned: ['lost: pinned', 'bad'],
  rerouted: ['rerouted', 'warn'],
  standby: ['on standby', 'good'],
};

/** @type {Page} */
export function whatIfPage(network, { params }) {
  const failures = partsIn(params);
  const answer = !failures.length ? undefined : query(['what-if', failures],
    /** @returns {Promise<Partial<Yang.WhatIfOutput>>} */
    async () => call('mplste-paths:what-if', partsInput(network, failures)));
  const output = answer?.value;
  const shown = output?.tunnel?.find(tunnel => keyOf(tunnel) === params.get('show'))?.route;
  const loads = output?.['link-load'];
  return besideMap(network, {
    failedLinks: output?.['failed-link'] ?? params.getAll('link'),
    failedNodes: params.getAll('node'),
    routes: shown && [shown],
    loads: loads && sharesOf(loads, 'utilization-after'),
  }, html`
    <div class="card">
      ${heading('', 'What if it fails?')}
      ${partPicker(network, 'Fail')}
      <p class="aside">Nothing is sent to the routers.</p>
      ${answer ? html`<p class="actions">${scheduleAction(partParams(failures))}</p>` : nothing}
    </div>
    ${answer ? card('What is hit', awaiting(answer, hit => impact(network, hit, params.get('show')))) : worst(network)}
    ${loads ? card('Load of each link', loadTable(network, loads)) : nothing}`, partClicks(network));
}

/** @param {Yang.HitTunnel} tunnel */
const keyOf = ({ device, name }) => `${device}/${name}`;

/**
 * @param {Network} network
 * @param {Partial<Yang.WhatIfOutput>} output
 * @param {string | null} shown the tunnel whose new route is on the map
 */
function impact(network, output, shown) {
  const order = Object.keys(OUTCOMES);
  const tunnels = (output.tunnel ?? []).toSorted((a, b) => order.indexOf(a.outcome) - order.indexOf(b.outcome));
  const unplaced = output['unplaced-tunnels'];
  return html`
    ${facts([
      ['Tunnels hit', output['hit-tunnels'] ?? 0],
      ['Tunnels lost', output['lost-tunnels'] ?? 0],
      ['Bandwidth lost', bandwidth(output['lost-bandwidth'] ?? 0)],
    ])}
    ${table({
      id: 'hit',
      rows: tunnels,
      none: 'No tunnel carries traffic over it.',
      columns: [
        {
          title: 'Tunnel',
          value: keyOf,
          cell: row => html`${link(tunnelPlace(row.device, row.name), row.name)}
            <small>${particulars(network, row)}</small>`,
        },
        { title: 'Outcome', value: row => row.outcome, cell: row => outcome(row, keyOf(row) === shown) },
      ],
    })}
    ${alsoLost(output)}
    ${unplaced ? notice('warn', `Left out as point-to-multipoint, or for want of a known route: ${
      plural(unplaced, 'tunnel')}.`) : nothing}
    ${warnings(output.warning)}
    ${staleNotice(output.stale)}`;
}

/**
 * @param {Network} network
 * @param {Yang.HitTunnel} tunnel
 */
function particulars(network, { device, 'head-end': head, kind, bandwidth: reserved, estimated }) {
  const from = head ? `${network.label(head)}, seen at ${device}` : device;
  return [from, kindText(kind), bandwidth(reserved), estimated && 'may be hit'].filter(Boolean).join(' · ');
}

/**
 * @param {Yang.HitTunnel} tunnel
 * @param {boolean} shown
 */
function outcome(tunnel, shown) {
  const verb = shown ? 'Hide' : 'Show';
  return html`
    ${badge(...OUTCOMES[tunnel.outcome])}
    <small>
      ${tunnel.preempts ? 'pre-empts others · ' : nothing}
      ${tunnel.route ? link(hrefWith({ show: shown ? undefined : keyOf(tunnel) }),
        `${verb} ${tunnel.outcome === 'pinned' ? 'a free' : 'the new'} route`) : nothing}
    </small>
    ${tunnel['outcome-assumed'] ? html`<small>assumed: its configured hops are unknown</small>` : nothing}`;
}

/** @param {Partial<Yang.WhatIfOutput>} output */
function alsoLost({ pseudowire = [], 'ftn-rule': rules = [], 'lost-standby': standbys = [], 'hit-bypass': hit = [] }) {
  const rows = [
    ...pseudowire.map(({ device, index, name }) =>
      ({ kind: 'Pseudowire', device, name: pseudowireName({ index, name }), place: pseudowirePlace(device, index) })),
    ...rules.map(({ device, index, name }) =>
      ({ kind: 'FTN rule', device, name: ruleName({ index, name }), place: rulePlace(device, index) })),
    ...standbys.map(({ device, tunnel }) =>
      ({ kind: 'Standby path', device, name: tunnel, place: tunnelPlace(device, tunnel) })),
    ...hit.map(({ device, name }) => ({ kind: 'Bypass tunnel', device, name, place: tunnelPlace(device, name) })),
  ];
  return !rows.length ? nothing : table({
    id: 'lost',
    rows,
    none: '',
    columns: [
      { title: 'Also lost', value: row => row.name, cell: row => link(row.place, row.name) },
      { title: 'Kind', value: row => row.kind },
      { title: 'Router', value: row => row.device },
    ],
  });
}

/**
 * A sweep can take seconds on a large network, so it runs only on request, and once.
 * @param {Network} network
 */
function worst(network) {
  const title = 'Worst single failures';
  if (!here().params.has('sweep')) {
    return card(title, html`<p class="actions">${action(hrefWith({ sweep: 'on' }), 'Try every failure')}</p>`);
  }
  const answer = query(['sweep'],
    /** @returns {Promise<Partial<Yang.SweepOutput>>} */
    () => call('mplste-paths:sweep-failures', { kind: SWEPT_KINDS, limit: WORST_SHOWN }), { live: false });
  return card(title, awaiting(answer, ({ failure = [], complete }) => html`
    ${table({
      id: 'worst',
      rows: failure.map(row => {
        const kind = SWEPT_KINDS.find(candidate => row[candidate] !== undefined) ?? 'link';
        const key = String(row[kind]);
        return { ...row, name: partName(network, { kind, key }), place: href(['what-if'], { [kind]: key }) };
      }),
      none: 'No single failure hits a tunnel.',
      columns: [
        { title: 'Failure', value: row => row.name, cell: row => link(row.place, row.name) },
        { title: 'Tunnels hit', value: row => row['hit-tunnels'], numeric: true },
        { title: 'Lost', value: row => row['lost-tunnels'], numeric: true },
      ],
    })}
    ${complete === false ? notice('warn', 'The sweep was stopped before it had tried them all.') : nothing}`));
}
