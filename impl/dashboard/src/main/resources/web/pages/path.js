// Computes a path, a few alternatives, or a diverse pair.

import { query } from '../data/query.js';
import { call } from '../data/restconf.js';
import { besideMap, chosenPriority } from '../map/view.js';
import { bandwidthOf, listOf, textOf, wholeNumber } from '../model/changes.js';
import { isDsTe } from '../model/spans.js';
import { tunnelOffer } from '../model/tunnel-offer.js';
import { bandwidth, delay, parseDelay } from '../model/units.js';
import { PRIORITIES, onSubmit, routerSuggestions, selectField, textField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { action, awaiting, card, empty, heading, notice, staleNotice, warnings } from '../ui/parts.js';
import { go, href, hrefWith } from '../url.js';
import { routeText } from './route-text.js';

/** @import { Network } from '../model/network.js' */
/** @import { Choice } from '../ui/fields.js' */

const ALTERNATIVES = 3;

/** @type {Choice[]} */
const FINDS = [
  ['', 'The best path'],
  ['several', `The ${ALTERNATIVES} best paths`],
  ['link', 'A link-diverse pair'],
  ['node', 'A node-diverse pair'],
  ['srlg', 'An SRLG-diverse pair'],
];

/** @type {Choice[]} */
const METRICS = [['', 'TE metric'], ['igp', 'IGP metric'], ['delay', 'Delay']];

/**
 * @param {Network} network
 * @param {URLSearchParams} params
 * @returns {Promise<Partial<Yang.ComputePathOutput>>}
 */
async function compute(network, params) {
  /** @param {string} name the controller does not know the labels that tell equal host names apart */
  const idOf = name => network.node(name)?.id ?? name;
  const [find, maxDelay] = [textOf(params, 'find'), textOf(params, 'max-delay')];
  return call('mplste-paths:compute-path', {
    'source': idOf(params.get('from') ?? ''),
    'destination': idOf(params.get('to') ?? ''),
    'bandwidth': bandwidthOf(params, 'bandwidth'),
    'setup-priority': chosenPriority(),
    'te-class': wholeNumber(textOf(params, 'te-class'), 'a TE class', 7),
    'metric': textOf(params, 'metric'),
    'max-delay': maxDelay && parseDelay(maxDelay),
    'exclude-group': listOf(params, 'exclude'),
    'avoid-node': listOf(params, 'avoid')?.map(idOf),
    ...find === 'several' ? { k: ALTERNATIVES } : { diversity: find },
  });
}

/** @type {Page} */
export function pathPage(network, { params }) {
  const [from, to] = [params.get('from'), params.get('to')];
  const answer = from && to ? query(['path', String(params)], () => compute(network, params)) : undefined;
  /** @param {string} id */
  const onNode = id => go(hrefWith(from && !to ? { to: network.label(id) } : { from: network.label(id), to: '' }));
  const hint = from ? 'Now pick the other end.' : 'Pick two routers on the map, or type their names.';
  return besideMap(network, { routes: answer?.value?.path, nodes: [from ?? '', to ?? ''] }, html`
    <div class="card">${heading('', 'Compute a path')}${form(network, params)}</div>
    ${card('Result', answer ? awaiting(answer, output => result(network, output, params)) : empty(hint))}`,
  { onNode });
}

/**
 * @param {Network} network
 * @param {URLSearchParams} params
 */
const form = (network, params) => html`
  <form class="fields" @submit=${onSubmit(fields => go(href(['path'], Object.fromEntries(fields))))}>
    ${textField('From', 'from', { value: params.get('from'), list: 'routers', required: true })}
    ${textField('To', 'to', { value: params.get('to'), list: 'routers', required: true })}
    ${textField('Bandwidth', 'bandwidth', { value: params.get('bandwidth'), hint: '250M, 2.5G' })}
    ${selectField('Setup priority', 'priority', PRIORITIES, { value: String(chosenPriority()) })}
    ${textField('Exclude admin groups', 'exclude', { value: params.get('exclude'), hint: 'name, name' })}
    ${textField('Avoid routers', 'avoid', { value: params.get('avoid'), hint: 'name, name' })}
    ${selectField('Minimise', 'metric', METRICS, { value: params.get('metric') ?? '' })}
    ${textField('Max delay', 'max-delay', { value: params.get('max-delay'), hint: '20ms, 800us' })}
    ${params.has('te-class') || [...network.links.values()].some(isDsTe)
      ? selectField('TE class', 'te-class', [['', 'None'], ...PRIORITIES], { value: params.get('te-class') ?? '' })
      : nothing}
    ${selectField('Find', 'find', FINDS, { value: params.get('find') ?? '' })}
    <button class="primary">Compute</button>
    ${routerSuggestions(network)}
  </form>`;

/**
 * @param {Network} network
 * @param {Partial<Yang.ComputePathOutput>} output
 * @param {URLSearchParams} params
 */
function result(network, { path: paths = [], proven, stale, warning, 'no-path': noPath }, params) {
  const remarks = html`${warnings(warning)}${staleNotice(stale)}`;
  if (!paths.length) {
    const [most, least] = [noPath?.['max-bandwidth'], noPath?.['min-delay']];
    return html`
      ${notice('bad', html`<b>No path.</b> ${noPath?.message}`)}
      ${most && most !== '0' ? html`<p class="actions">
        ${action(hrefWith({ bandwidth: most }), `Try the most that fits, ${bandwidth(most)}`)}</p>` : nothing}
      ${least ? html`<p class="actions">
        ${action(hrefWith({ 'max-delay': `${least}us` }), `Try the least delay, ${delay(least)}`)}</p>` : nothing}
      ${remarks}`;
  }
  const offer = tunnelOffer(network, params, paths);
  return html`
    ${paths.map((path, rank) => routeText(network, path, rank, `Path ${rank + 1}`, figures(path)))}
    ${proven === false ? notice('warn', 'The search met its limit, so a better answer may exist.') : nothing}
    ${remarks}
    ${offer ? html`<p class="actions">${action(href(['new', 'tunnel'], { ...offer, setup: String(chosenPriority()) }),
      offer.hops ? 'New tunnel pinned to this path' : 'New tunnel with these constraints')}</p>` : nothing}`;
}

/** @param {Yang.ComputedPath} path */
const figures = ({ 'delay': total, 'available-bandwidth': room }) =>
  [total && `delay ${delay(total)}`, room ? `room for ${bandwidth(room)}` : 'bandwidth unknown']
    .filter(Boolean).join(' · ');
