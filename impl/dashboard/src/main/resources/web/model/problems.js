// What is wrong now: the state of routers and of what they carry, and what the controller's audit finds.

import { intentItems } from './intent.js';
import { pseudowireName } from './network.js';
import { diagnosisPlace, linkPlace, pseudowirePlace, routerPlace } from './places.js';
import { BANDS, bandOf, spanShare } from './spans.js';
import { isHead, sparePath } from './tunnels.js';
import { percent, plural, words } from './units.js';

/** @import { Network, Router, TunnelRow } from './network.js' */

/** @typedef {{ tone: 'bad' | 'warn', title: string, detail?: string, device?: string, href: string }} Problem */

/** @type {Record<string, { title: (subject: string) => string, tab?: string, tone: Problem['tone'] }>} */
const FINDINGS = {
  'shadowed-ftn-rule': { title: name => `FTN rule ${name} is shadowed`, tab: 'ftn-rules', tone: 'warn' },
  'dangling-ftn-rule': { title: name => `FTN rule ${name} points at nothing`, tab: 'ftn-rules', tone: 'bad' },
  'pseudowire-tunnel-missing': { title: name => `Pseudowire ${name} has no tunnel`, tab: 'pseudowires', tone: 'bad' },
  'pseudowire-tunnel-down': { title: name => `Pseudowire ${name} is on a down tunnel`, tab: 'pseudowires',
    tone: 'warn' },
  'pseudowire-tunnel-misdirected': { title: name => `Pseudowire ${name} misses its peer`, tab: 'pseudowires',
    tone: 'bad' },
  'standby-shares-link': { title: name => `Standby of ${name} shares a link`, tab: 'tunnels', tone: 'warn' },
  'standby-shares-srlg': { title: name => `Standby of ${name} shares an SRLG`, tab: 'tunnels', tone: 'warn' },
  'one-way-link': { title: () => 'A link is advertised one way only', tone: 'warn' },
  'bundle-mismatch': { title: name => `Members of ${name} disagree`, tab: 'bundles', tone: 'warn' },
  'tunnel-cannot-come-up': { title: name => `Tunnel ${name} cannot come up`, tab: 'tunnels', tone: 'bad' },
  'tunnel-preempts': { title: name => `Tunnel ${name} preempts others`, tab: 'tunnels', tone: 'warn' },
  'binding-keeps-tunnel': { title: name => `Pseudowire ${name} keeps another tunnel`, tab: 'pseudowires',
    tone: 'warn' },
  'duplicate-device': { title: () => 'Two devices seem to be one router', tone: 'warn' },
};

/**
 * Whether something should carry traffic and does not.
 * @param {{ 'admin-status'?: string, 'oper-status'?: string }} item
 */
export const isDown = item => item['admin-status'] !== 'down'
  && ['down', 'lower-layer-down', 'not-present'].includes(item['oper-status'] ?? '');

/** @param {Router} router */
export const isSilent = router => !['reachable', 'pending'].includes(router.status?.state ?? 'pending');

/**
 * @param {Network} network
 * @param {Yang.Finding[]} findings
 * @param {number} priority the setup priority at which links count as full
 * @returns {Problem[]} the worst first
 */
export function problemsOf(network, findings, priority) {
  const problems = [
    ...[...network.routers.values()].flatMap(routerProblems),
    ...network.tunnels.flatMap(tunnel => tunnelProblems(tunnel, network)),
    ...pseudowireProblems(network),
    ...findings.map(findingProblem),
    ...fullLinks(network, priority),
    ...droppedTraps(network),
  ];
  return [...problems.filter(({ tone }) => tone === 'bad'), ...problems.filter(({ tone }) => tone === 'warn')];
}

/**
 * @param {Router} router
 * @returns {Problem[]}
 */
function routerProblems(router) {
  const device = router.name;
  if (isSilent(router)) {
    // All else that is known of it is old, and would bury the cause
    const state = router.status?.state;
    const title = state === 'authentication-failed' ? 'Router refuses the credentials' : `Router is ${state}`;
    return [{ tone: 'bad', title, detail: router.status?.reason, device, href: routerPlace(device) }];
  }
  /** @type {Problem[]} */
  const problems = (router.status?.warning ?? []).map(detail =>
    ({ tone: 'warn', title: 'Router needs attention', detail, device, href: routerPlace(device) }));
  const down = router.state?.['te-link']?.filter(isDown) ?? [];
  // A bundle that is down speaks for its members
  for (const link of down.filter(({ bundle }) => !down.some(({ name }) => name === bundle))) {
    problems.push({
      tone: link.bundle ? 'warn' : 'bad',
      title: link.bundle ? `Member ${link.name} of ${link.bundle} is down` : `Link ${link.name} is down`,
      detail: link.bundle && 'The bundle runs on its other members.',
      device,
      href: routerPlace(device, 'bundles'),
    });
  }
  for (const mib of router.status?.mib?.filter(({ state }) => state === 'failed') ?? []) {
    const title = `${mib.name} cannot be read`;
    problems.push({ tone: 'warn', title, detail: mib.reason, device, href: routerPlace(device, 'mibs') });
  }
  for (const { kind, name, state, reason } of intentItems(router.intent)) {
    if (state === 'failed' || state === 'drifted') {
      problems.push({
        tone: state === 'failed' ? 'bad' : 'warn',
        title: `${kind} ${name} ${state === 'failed' ? 'cannot be written' : 'has drifted'}`,
        detail: reason,
        device,
        href: routerPlace(device, 'intent'),
      });
    }
  }
  return problems;
}

/**
 * @param {TunnelRow} tunnel
 * @param {Network} network
 * @returns {Problem[]}
 */
function tunnelProblems(tunnel, network) {
  if (tunnel.device.stale || !isHead(tunnel)) {
    return [];
  }
  const where = { device: tunnel.device.name, href: diagnosisPlace(tunnel.device.name, tunnel.name) };
  if (isDown(tunnel)) {
    const detail = tunnel.destination && `It carries nothing to ${network.label(tunnel.destination)}.`;
    return [{ tone: 'bad', title: `Tunnel ${tunnel.name} is down`, detail, ...where }];
  }
  const spare = sparePath(tunnel);
  if (spare) {
    const disabled = tunnel.path?.some(path => path.type === 'primary' && path.disabled);
    const detail = `Its primary path to ${network.label(tunnel.destination ?? '?')} `
      + (disabled ? 'is disabled.' : 'carries no traffic.');
    return [{ tone: 'warn', title: `Tunnel ${tunnel.name} is on its ${spare.type} path`, detail, ...where }];
  }
  return [];
}

/**
 * @param {Network} network
 * @returns {Problem[]}
 */
function pseudowireProblems(network) {
  return network.pseudowires.filter(wire => isDown(wire) && !wire.device.stale).map(wire => ({
    tone: 'bad',
    title: `Pseudowire ${pseudowireName(wire)} is down`,
    detail: wire.peer && `It carries nothing to ${network.label(wire.peer)}.`,
    device: wire.device.name,
    href: pseudowirePlace(wire.device.name, wire.index),
  }));
}

/**
 * One entry for all, since anyone can send a datagram.
 * @param {Network} network
 * @returns {Problem[]}
 */
function droppedTraps({ droppedSenders }) {
  const addresses = new Set(droppedSenders.map(({ address }) => address));
  const one = addresses.size === 1;
  return !addresses.size ? [] : [{
    tone: 'warn',
    title: `Traps from ${one ? droppedSenders[0].address : plural(addresses.size, 'sender')} were dropped`,
    detail: one ? droppedSenders[0].reason : 'The list of routers says why.',
    href: '#/routers',
  }];
}

/**
 * @param {Yang.Finding} finding
 * @returns {Problem}
 */
export function findingProblem({ kind, device, subject = '', message }) {
  const { title, tab, tone } = FINDINGS[kind] ?? { title: () => words(kind), tone: 'warn' };
  const place = kind === 'one-way-link' ? linkPlace(subject) : routerPlace(device ?? '', tab);
  return { tone, title: title(subject), detail: message, device, href: place };
}

/**
 * @param {Network} network
 * @param {number} priority
 * @returns {Problem[]}
 */
function fullLinks(network, priority) {
  return network.spans.flatMap(span => {
    const share = spanShare(span, priority) ?? 0;
    return bandOf(share) < BANDS.length - 1 ? [] : [{
      tone: 'warn',
      title: `Link ${network.spanLabel(span)} is nearly full`,
      detail: `${percent(share)} is reserved at priority ${priority}.`,
      href: linkPlace(span.id),
    }];
  });
}
