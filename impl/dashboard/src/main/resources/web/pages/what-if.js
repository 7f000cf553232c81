// Fails links, routers and SRLGs on paper, and shows what is hit.

import { query } from '../data/query.js';
import { call } from '../data/restconf.js';
import { besideMap } from '../map/view.js';
import { wholeNumber } from '../model/changes.js';
import { compareNames, pseudowireName, ruleName } from '../model/network.js';
import { pseudowirePlace, rulePlace, tunnelPlace } from '../model/places.js';
import { bandwidth, plural } from '../model/units.js';
import { onSubmit, textField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { action, awaiting, badge, card, facts, heading, link, notice, staleNotice } from '../ui/parts.js';
import { table } from '../ui/table.js';
import { go, here, href, hrefWith } from '../url.js';
import { kindText } from './columns.js';

/** @import { Network } from '../model/network.js' */
/** @import { Tone } from '../ui/parts.js' */

/** @typedef {{ kind: 'link' | 'node' | 'srlg', key: string }} Failure */

const KINDS = /** @type {const} */ (['link', 'node', 'srlg']);
const WORST_SHOWN = 8;

/** @type {Record<Yang.HitTunnel['outcome'], [string, Tone]>} */
const OUTCOMES = {
  lost: ['lost', 'bad'],
  pinned: ['lost: pinned', 'bad'],
  rerouted: ['rerouted', 'warn'],
  standby: ['on standby', 'good'],
};

/**
 * @param {Network} network
 * @param {Failure} failure
 */
function nameOf(network, { kind, key }) {
  const span = network.spanOf.get(key);
  return { link: span ? network.spanLabel(span) : key, node: network.label(key), srlg: `SRLG ${key}` }[kind];
}

/**
 * Everything that can be failed, by a name of its own.
 * @param {Network} network
 */
function candidates(network) {
  const srlgs = new Set([...network.links.values()].flatMap(({ srlg }) => srlg ?? []));
  /** @type {[Failure['kind'], string[]][]} */
  const groups = [
    ['link', network.spans.map(span => span.id)], ['node', [...network.nodes.keys()]], ['srlg', [...srlgs].map(String)],
  ];
  /** @type {Map<string, Failure>} */
  const named = new Map();
  for (const failure of groups.flatMap(([kind, keys]) => keys.map(key => ({ kind, key })))) {
    // With a plain hyphen, which keyboards have
    const name = nameOf(network, failure).replace(' – ', ' - ');
    named.set(named.has(name) ? `${name} (${failure.key})` : name, failure);
  }
  return named;
}

/**
 * Adds a failure, or takes it back.
 * @param {Network} network
 * @param {Failure} failure
 */
function toggled(network, { kind, key }) {
  /** @param {string} name */
  const same = name => ({ link: network.spanOf.get(name), node: network.node(name), srlg: name })[kind] ?? name;
  const before = here().params.getAll(kind);
  const others = before.filter(other => same(other) !== same(key));
  return hrefWith({ [kind]: others.length < before.length ? others : [...others, key], show: undefined });
}

/** @type {Page} */
export function whatIfPage(network, { params }) {
  const [links, nodes, srlgs] = KINDS.map(kind => params.getAll(kind));
  const failures = KINDS.flatMap(kind => params.getAll(kind).map(key => ({ kind, key })));
  const answer = !failures.length ? undefined : query(['what-if', failures],
    /** @returns {Promise<Partial<Yang.WhatIfOutput>>} */
    async () => call('mplste-paths:what-if',
      { link: links, node: nodes, srlg: srlgs.map(srlg => wholeNumber(srlg, 'an SRLG', 2 ** 32 - 1)) }));
  const shown = answer?.value?.tunnel?.find(tunnel => keyOf(tunnel) === params.get('show'))?.route;
  const marks = { failedLinks: answer?.value?.['failed-link'] ?? links, failedNodes: nodes, routes: shown && [shown] };
  return besideMap(network, marks, html`
    <div class="card">${heading('', 'What if it fails?')}${picker(network, failures)}</div>
    ${answer ? card('What is hit', awaiting(answer, output => impact(network, output, params.get('show'))))
      : worst(network)}`, {
    onLink: key => go(toggled(network, { kind: 'link', key })),
    onNode: key => go(toggled(network, { kind: 'node', key })),
  });
}

/** @param {Yang.HitTunnel} tunnel */
const keyOf = ({ device, name }) => `${device}/${name}`;

/**
 * @param {Network} network
 * @param {Failure[]} failures
 */
function picker(network, failures) {
  const named = candidates(network);
  /** @param {{ target: HTMLInputElement }} event */
  const validate = ({ target }) =>
    target.setCustomValidity(named.has(target.value) ? '' : 'Choose a link, a router or an SRLG from the list.');
  /** @param {URLSearchParams} fields */
  const add = fields => {
    const failure = named.get(fields.get('failure') ?? '');
    document.querySelector('form')?.reset();
    if (failure) {
      go(toggled(network, failure));
    }
  };
  return html`
    <form class="fields inline" @submit=${onSubmit(add)} @input=${validate}>
      ${textField('Click the map, or name a link, a router or an SRLG', 'failure', { list: 'parts', required: true })}
      <button class="primary">Fail</button>
      <datalist id="parts">
        ${[...named.keys()].sort(compareNames).map(name => html`<option value=${name}></option>`)}
      </datalist>
    </form>
    <ul class="chips">${failures.map(failure => html`
      <li><a href=${toggled(network, failure)} title="Restore">${nameOf(network, failure)}</a></li>`)}
    </ul>
    <p class="aside">Nothing is sent to the routers.</p>`;
}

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
    ${output.warning?.map(text => notice('warn', text))}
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
    () => call('mplste-paths:sweep-failures', { kind: KINDS, limit: WORST_SHOWN }), { live: false });
  return card(title, awaiting(answer, ({ failure = [], complete }) => html`
    ${table({
      id: 'worst',
      rows: failure.map(row => {
        const kind = KINDS.find(candidate => row[candidate] !== undefined) ?? 'link';
        const key = String(row[kind]);
        return { ...row, name: nameOf(network, { kind, key }), place: href(['what-if'], { [kind]: key }) };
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
