// The small pieces that every page is made of.

import { nodePlace, routerPlace, tunnelPlace } from '../model/places.js';
import { bandOf } from '../model/spans.js';
import { percent, words } from '../model/units.js';
import { html, nothing } from './html.js';

/** @import { Answer } from '../data/query.js' */
/** @import { Network } from '../model/network.js' */
/** @import { Content } from './html.js' */

/** @typedef {'good' | 'warn' | 'bad' | 'idle'} Tone each has a shape of its own, as well as a colour */

/** @type {[Tone, string[]][]} */
const TONES = [
  ['good', ['up', 'reachable', 'ok', 'in-sync', 'operational', 'ready', 'repaired', 'active', 'drained']],
  ['warn', ['drifted', 'rerouted', 'read-only', 'testing', 'stale', 'off-primary', 'started', 'draining',
    'restoring']],
  ['bad', ['down', 'lower-layer-down', 'not-present', 'unreachable', 'authentication-failed', 'misconfigured',
    'failed']],
];

/**
 * @param {string | undefined} state a value of one of the models' enumerations
 * @param {Tone} [tone]
 */
export function badge(state = 'unknown', tone = TONES.find(([, states]) => states.includes(state))?.[0] ?? 'idle') {
  return html`<span class="badge ${tone}">${words(state)}</span>`;
}

/** @param {{ 'admin-status'?: string, 'oper-status'?: string, device: { stale?: boolean } }} item */
export function stateOf(item) {
  const state = item['admin-status'] === 'down' ? 'shut-down' : item['oper-status'] ?? 'unknown';
  return item.device.stale ? `last-seen-${state}` : state;
}

/**
 * @param {string} href
 * @param {Content} text
 */
export const link = (href, text) => html`<a href=${href}>${text}</a>`;

/** @param {string} device */
export const routerLink = device => link(routerPlace(device), device);

/**
 * @param {Network} network
 * @param {string | undefined} address shown as the router that has it, if one does
 */
export function nodeLink(network, address) {
  const node = network.node(address ?? '');
  return address && node ? link(nodePlace(node), network.label(address)) : address ?? '–';
}

/** @param {Yang.Target & { action?: string }} target */
export function targetText(target) {
  if (target.action === 'drop') {
    return 'drop';
  }
  if (target.dangling) {
    return 'nothing';
  }
  return target.tunnel ?? (target.lsp ? `LSP ${target.lsp}` : target.interface ?? '–');
}

/**
 * Where an FTN rule or a pseudowire sends its packets.
 * @param {string} device
 * @param {Yang.Target & { action?: string }} target
 */
export function targetLink(device, target) {
  if (target.dangling) {
    return badge('points at nothing', 'bad');
  }
  return target.tunnel ? link(tunnelPlace(device, target.tunnel), target.tunnel) : targetText(target);
}

/** @param {Content[]} items */
export const commas = items => items.map((item, index) => html`${index ? ', ' : ''}${item}`);

/** @param {number | undefined} share of a link that is reserved */
export function gauge(share) {
  return share === undefined ? '–' : html`<span class="gauge">${percent(share)}<svg aria-hidden="true">
    <rect class="band-${bandOf(share)}" width=${percent(share)} height="100%"></rect></svg></span>`;
}

/** @param {[string, Content][]} rows those without a value are left out */
export function facts(rows) {
  return html`<dl class="facts">${rows.map(([term, value]) =>
    value === undefined ? nothing : html`<div><dt>${term}</dt><dd>${value}</dd></div>`)}</dl>`;
}

/**
 * @param {Tone} tone
 * @param {Content} text
 */
export const notice = (tone, text) =>
  html`<p class="notice ${tone}" role=${tone === 'bad' ? 'alert' : 'status'}><span>${text}</span></p>`;

/** @param {string[]} [texts] */
export const warnings = (texts = []) => texts.map(text => notice('warn', text));

/** @param {boolean | undefined} stale */
export const staleNotice = stale =>
  stale ? notice('warn', 'This rests in part on routers that no longer answer.') : nothing;

/** @param {Yang.TedNode | undefined} node */
export const overloadNotice = node =>
  node?.overload ? notice('warn', 'It sets the IS-IS overload bit, so paths only start or end at it.') : nothing;

/** @param {Content} text */
export const empty = text => html`<p class="empty">${text}</p>`;

export const loading = (text = 'Loading…') => html`<p class="loading" role="status">${text}</p>`;

/**
 * Shows an answer, or that it is awaited, or why there is none.
 * @template T
 * @param {Answer<T>} answer
 * @param {(value: T) => Content} show
 * @returns {Content}
 */
export function awaiting({ value, error }, show) {
  if (value === undefined) {
    return error ? notice('bad', error) : loading();
  }
  return html`${error ? notice('warn', `This could not be refreshed. ${error}`) : nothing}${show(value)}`;
}

/**
 * @param {Content} title
 * @param {Content} body
 * @param {Content} [actions]
 */
export const card = (title, body, actions) => html`
  <section class="card"><header><h2>${title}</h2>${actions}</header>${body}</section>`;

/**
 * @param {string} kind
 * @param {string} name
 * @param {Content} [beside]
 */
export const heading = (kind, name, beside) => html`
  <header class="heading">${kind ? html`<p>${kind}</p>` : nothing}<h1>${name}</h1>${beside}</header>`;

/**
 * @param {string} href
 * @param {string} text
 */
export const action = (href, text) => html`<a class="button" href=${href}>${text}</a>`;
