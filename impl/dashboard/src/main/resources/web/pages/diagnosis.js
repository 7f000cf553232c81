// Why a tunnel is down, or off its primary path.

import { query } from '../data/query.js';
import { call } from '../data/restconf.js';
import { besideMap } from '../map/view.js';
import { linkPlace, tunnelPlace } from '../model/places.js';
import { bandwidth, time, words } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { awaiting, badge, card, empty, facts, heading, link, nodeLink, notice, routerLink,
  staleNotice } from '../ui/parts.js';
import { notFound } from './not-found.js';
import { explicitHops, routeText } from './route-text.js';

/** @import { Network } from '../model/network.js' */

/** @type {Record<string, string | undefined>} */
const CAUSES = {
  'shut-down': 'It is shut down',
  'unknown-tail': 'Its tail end is unknown',
  'missing-hop': 'A hop has left the TED',
  'bandwidth': 'A link lacks bandwidth',
  'affinity': 'A link has the wrong admin groups',
  'preempted': 'It was preempted',
  'no-route': 'No route meets its constraints',
  'unexplained': 'Nothing known explains it',
};

/** @type {Page} */
export function diagnosisPage(network, { keys: [device, name] }) {
  const tunnel = network.tunnel(device, name);
  if (!tunnel) {
    return notFound(`${device} has no tunnel named “${name}”.`);
  }
  const answer = query(['diagnosis', device, name],
    /** @returns {Promise<Partial<Yang.DiagnoseOutput>>} */
    () => call('mplste-paths:diagnose-tunnel', { device, tunnel: name }));
  const { state, since, stale, cause: causes = [], 'last-route': last, 'working-route': working } = answer.value ?? {};
  const marks = {
    routes: [working ?? [], last ?? []].flat(),
    links: causes.flatMap(cause => cause.link ?? []),
    nodes: [device, tunnel.destination ?? ''],
  };
  return besideMap(network, marks, html`
    <div class="card">
      ${heading('Diagnosis', name, state && badge(state))}
      ${facts([
        ['Tunnel', html`${link(tunnelPlace(device, name), name)} on ${routerLink(device)}`],
        ['To', nodeLink(network, tunnel.destination)],
        ['Since', state && (since ? time(since) : 'unknown')],
      ])}
      ${staleNotice(stale)}
    </div>
    <div id="causes">${card('Why', awaiting(answer, () => state === 'up'
      ? notice('good', 'It is up on its primary path.') : causes.map(cause => causeText(network, cause))))}</div>
    ${!state ? nothing : card('Routes', html`
      ${working ? [routeText(network, working, 0, 'A route that would work'), explicitHops(working.hop)]
        : state === 'up' ? nothing : empty('No route would take its primary path now.')}
      ${last ? routeText(network, last, working ? 1 : 0, state === 'up' ? 'Its route' : 'Its last route')
        : empty('Its last route is not known.')}`)}`);
}

/**
 * @param {Network} network
 * @param {Yang.Cause} cause
 */
function causeText(network, { kind, message, path, link: id = '', node, shortfall }) {
  const known = network.links.get(id);
  return html`
    <div class="path">
      <h3>${CAUSES[kind] ?? words(kind)}</h3>
      <p>${message}</p>
      ${facts([
        ['Path', path],
        ['Link', known && link(linkPlace(id), network.linkLabel(known))],
        ['Hop', node && nodeLink(network, node)],
        ['Short by', shortfall && bandwidth(shortfall)],
      ])}
    </div>`;
}
