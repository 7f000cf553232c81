// Computes a path, a few alternatives, or a diverse pair.

import { query } from '../data/query.js';
import { call } from '../data/restconf.js';
import { besideMap, chosenPriority } from '../map/view.js';
import { bandwidthOf, listOf, textOf } from '../model/changes.js';
import { bandwidth } from '../model/units.js';
import { PRIORITIES, onSubmit, routerSuggestions, selectField, textField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { action, awaiting, card, empty, heading, notice, staleNotice } from '../ui/parts.js';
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

/** @param {URLSearchParams} params */
const diversityOf = params => params.get('find') === 'several' ? undefined : textOf(params, 'find');

/**
 * @param {URLSearchParams} params
 * @returns {Promise<Partial<Yang.ComputePathOutput>>}
 */
const compute = async params => call('mplste-paths:compute-path', {
  'source': params.get('from'),
  'destination': params.get('to'),
  'bandwidth': bandwidthOf(params, 'bandwidth'),
  'setup-priority': chosenPriority(),
  'exclude-group': listOf(params, 'exclude'),
  'avoid-node': listOf(params, 'avoid'),
  'diversity': diversityOf(params),
  'k': params.get('find') === 'several' ? ALTERNATIVES : undefined,
});

/** @type {Page} */
export function pathPage(network, { params }) {
  const [from, to] = [params.get('from'), params.get('to')];
  const answer = from && to ? query(['path', String(params)], () => compute(params)) : undefined;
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
    ${selectField('Find', 'find', FINDS, { value: params.get('find') ?? '' })}
    <button class="primary">Compute</button>
    ${routerSuggestions(network)}
  </form>`;

/**
 * @param {Network} network
 * @param {Partial<Yang.ComputePathOutput>} output
 * @param {URLSearchParams} params
 */
function result(network, { path: paths = [], proven, stale, 'no-path': noPath }, params) {
  if (!paths.length) {
    const most = noPath?.['max-bandwidth'];
    return html`
      ${notice('bad', html`<b>No path.</b> ${noPath?.message}`)}
      ${most && most !== '0' ? html`<p class="actions">
        ${action(hrefWith({ bandwidth: most }), `Try the most that fits, ${bandwidth(most)}`)}</p>` : nothing}
      ${staleNotice(stale)}`;
  }
  const router = network.node(params.get('from') ?? '')?.device;
  const asTunnel = href(['new', 'tunnel'], {
    router,
    destination: textOf(params, 'to'),
    bandwidth: textOf(params, 'bandwidth'),
    setup: String(chosenPriority()),
    exclude: textOf(params, 'exclude'),
    standby: diversityOf(params),
  });
  // Intent cannot say which routers to avoid, so such a tunnel would not take this path
  const offered = router && !params.get('avoid');
  return html`
    ${paths.map((path, rank) => routeText(network, path, rank, `Path ${rank + 1}`,
      path['available-bandwidth'] && `room for ${bandwidth(path['available-bandwidth'])}`))}
    ${proven === false ? notice('warn', 'The search met its limit, so a better answer may exist.') : nothing}
    ${staleNotice(stale)}
    ${offered ? html`<p class="actions">${action(asTunnel, 'New tunnel with these constraints')}</p>` : nothing}`;
}
