// A tunnel, a pseudowire or an FTN rule, with its route on the map.

import { tunnelRoutes, tunnelState } from '../data/reads.js';
import { besideMap } from '../map/view.js';
import { matchText } from '../model/match.js';
import { pseudowireName, ruleName } from '../model/network.js';
import { diagnosisPlace, pseudowirePlace, rulePlace } from '../model/places.js';
import { isDown } from '../model/problems.js';
import { isHead, mainPath, sparePath } from '../model/tunnels.js';
import { bandwidth, duration, percentage, words } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { action, awaiting, badge, card, commas, empty, facts, heading, link, nodeLink, routerLink, staleNotice,
  stateOf, targetLink } from '../ui/parts.js';
import { ratePlot } from '../ui/plot.js';
import { href } from '../url.js';
import { carriers, kindText, ruleState } from './columns.js';
import { notFound } from './not-found.js';
import { routeText } from './route-text.js';
import { configuredPaths } from './tunnel-paths.js';

/** @import { Network, TunnelRow } from '../model/network.js' */
/** @import { Content } from '../ui/html.js' */

/**
 * @param {Network} network
 * @param {object} subject
 * @param {Yang.DeviceState} subject.device
 * @param {Yang.Target[]} subject.targets what carries it
 * @param {string} [subject.start] where it begins, if not at the device
 * @param {string} [subject.end] where it should lead
 * @param {Content} subject.summary
 * @param {Content} [subject.more]
 */
function withRoute(network, { device, targets, start = device.name, end, summary, more }) {
  const tunnels = targets.flatMap(target => target.tunnel && !target.dangling ? [target.tunnel] : []);
  const answer = tunnelRoutes(device.name, tunnels);
  // The estimate for a path that is down would be a detour that it does not take
  const routes = (answer.value ?? []).flatMap(({ tunnel, paths }) => paths.map(path => ({ ...path, tunnel })))
    .filter(route => !(route.estimated && route.status === 'down'));
  const none = tunnels.length ? 'No route is known: the tunnel is down, or leaves the TED.' : 'It uses no TE tunnel.';
  const estimate = network.node(start) && (!end || network.node(end))
    ? 'estimated, as the router does not tell every hop' : 'only the part that lies within the TED';
  const list = () => !routes.length ? empty(none) : routes.map((route, rank) => routeText(network, route, rank,
    html`${tunnels.length > 1 ? `${route.tunnel}, ` : ''}${route.type ?? 'current'} path ${badge(route.status)}`,
    route.estimated ? estimate : undefined));
  return besideMap(network, { routes, nodes: answer.value && [start, end ?? ''] }, html`
    <div class="card">${summary}${staleNotice(device.stale)}</div>
    ${card('Route', awaiting(answer, list))}
    ${more}`);
}

/** @type {Page} */
export function tunnelPage(network, { keys: [router, name] }) {
  const tunnel = network.tunnel(router, name);
  if (!tunnel) {
    return notFound(`${router} has no tunnel named “${name}”.`);
  }
  const { device } = tunnel;
  const path = mainPath(tunnel);
  const head = isHead(tunnel);
  const whole = tunnelState(router, name).value;
  const inState = whole?.['time-in-state'];
  const wires = (device.pseudowire ?? []).filter(wire => wire.outer?.some(outer => outer.tunnel === name))
    .map(wire => link(pseudowirePlace(router, wire.index), pseudowireName(wire)));
  const rules = (device['ftn-rule'] ?? []).filter(rule => rule.tunnel === name)
    .map(rule => link(rulePlace(router, rule.index), ruleName(rule)));
  const question = isDown(tunnel) || tunnel['admin-status'] === 'down' ? 'Why is it down?'
    : sparePath(tunnel) && 'Why is it off its primary path?';
  return withRoute(network, {
    device,
    targets: [{ tunnel: name }],
    start: head ? router : tunnel.source ?? '',
    end: tunnel.destination,
    summary: html`${heading('Tunnel', name, badge(stateOf(tunnel)))}${facts([
      ['Router', head ? routerLink(router) : nodeLink(network, tunnel.source)],
      ['To', nodeLink(network, tunnel.destination)],
      ['Seen at', head ? undefined : html`${routerLink(router)} (${tunnel.role})`],
      ['Kind', kindText(tunnel.kind)],
      ['In this state for', inState === undefined ? undefined : duration(inState)],
      ['Bandwidth', bandwidth(path?.bandwidth)],
      ['Setup, hold priority', path && `${path['setup-priority'] ?? '–'}, ${path['hold-priority'] ?? '–'}`],
      ['Availability', percentage(tunnel.availability)],
      ['On primary path', percentage(tunnel['on-primary'])],
      ['Pseudowires', wires.length ? commas(wires) : undefined],
      ['FTN rules', rules.length ? commas(rules) : undefined],
    ])}
    ${head && question ? html`<p class="actions">${action(diagnosisPlace(router, name), question)}</p>` : nothing}`,
    more: !head ? nothing : html`
      ${rateCard(tunnel)}
      ${whole?.path || whole?.['unlisted-paths'] ? card('Paths', configuredPaths(network, whole)) : nothing}`,
  });
}

/** @param {TunnelRow} tunnel */
const rateCard = tunnel => card(html`Rate <small>${bandwidth(tunnel.traffic?.['bit-rate'])}</small>`, html`
  ${ratePlot(tunnel)}
  ${tunnel.traffic?.periodic ? html`<p class="aside">The router updates these counters every few minutes, so each rate
    is the mean between two updates.</p>` : nothing}`);

/** @type {Page} */
export function pseudowirePage(network, { keys: [router, index] }) {
  const wire = network.pseudowires.find(row => row.device.name === router && row.index === Number(index));
  if (!wire) {
    return notFound(`${router} has no pseudowire with index ${index}.`);
  }
  const rebind = href(['new', 'binding'], { router, pseudowire: wire.name });
  return withRoute(network, {
    device: wire.device,
    targets: wire.outer ?? [],
    end: wire.peer,
    summary: html`
      ${heading('Pseudowire', pseudowireName(wire), badge(stateOf(wire)))}
      ${facts([
        ['Router', routerLink(router)],
        ['Peer', nodeLink(network, wire.peer)],
        ['ID', wire.id],
        ['Type', wire.type && words(wire.type)],
        ['Carried by', carriers(wire)],
      ])}
      ${wire.name ? html`<p class="actions">${action(rebind, 'Bind to a tunnel')}</p>` : nothing}`,
  });
}

/** @type {Page} */
export function rulePage(network, { keys: [router, index] }) {
  const rule = network.ftnRules.find(row => row.device.name === router && row.index === Number(index));
  if (!rule) {
    return notFound(`${router} has no FTN rule with index ${index}.`);
  }
  return withRoute(network, {
    device: rule.device,
    targets: [rule],
    end: network.tunnel(router, rule.tunnel)?.destination,
    summary: html`${heading('FTN rule', ruleName(rule), badge(ruleState(rule)))}${facts([
      ['Router', routerLink(router)],
      ['Sends to', targetLink(router, rule)],
      ['Matches', matchText(rule)],
    ])}`,
  });
}
