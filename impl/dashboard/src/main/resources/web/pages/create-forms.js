// The fields of each form. model/changes.js reads them by their names.

import { DROP, TO_TUNNEL, bindingChange, ruleChange, tunnelChange } from '../model/changes.js';
import { byName } from '../model/network.js';
import { isHead } from '../model/tunnels.js';
import { PRIORITIES, routerSuggestions, selectField, textField } from '../ui/fields.js';
import { html, keyed, nothing } from '../ui/html.js';
import { adjust } from '../url.js';

/** @import { ChangeBuilder } from '../model/changes.js' */
/** @import { Network } from '../model/network.js' */
/** @import { Choice } from '../ui/fields.js' */
/** @import { Content } from '../ui/html.js' */

/**
 * @typedef {object} Form
 * @property {string} title
 * @property {string} tab where on the router's page the result is seen
 * @property {(device: Yang.DeviceState, params: URLSearchParams, network: Network) => Content} fields
 * @property {ChangeBuilder} change
 */

/** @type {Choice} */
const UNCHOSEN = ['', 'Choose…'];

/**
 * A choice among what the router has. It starts over when that changes, so that it never slips to another entry.
 * @param {string} label
 * @param {string} name
 * @param {Choice[]} choices
 * @param {{ value?: string | null, required?: boolean }} [options]
 */
const liveSelect = (label, name, choices, options) =>
  html`${keyed(JSON.stringify(choices), selectField(label, name, choices, { required: true, ...options }))}`;

/**
 * @param {Yang.DeviceState} device
 * @param {Network} network
 * @param {string} [prefix]
 * @returns {Choice[]}
 */
const tunnelChoices = (device, network, prefix = '') => byName(device.tunnel)
  .filter(isHead)
  .map(({ name, destination }) => [prefix + name, `${name} → ${network.label(destination ?? '?')}`]);

/** @type {Form['fields']} */
function tunnelFields(_device, params, network) {
  const route = params.get('route') ?? 'controller';
  return html`
    ${textField('Name', 'name', { required: true })}
    ${textField('To', 'destination',
      { value: params.get('destination'), hint: 'router or address', list: 'routers', required: true })}
    ${textField('Bandwidth', 'bandwidth', { value: params.get('bandwidth'), hint: '250M, 2.5G' })}
    ${textField('Exclude admin groups', 'exclude', { value: params.get('exclude'), hint: 'name, name' })}
    ${selectField('Setup priority', 'setup', PRIORITIES, { value: params.get('setup') ?? '7' })}
    ${selectField('Hold priority', 'hold', PRIORITIES, { value: '0' })}
    ${selectField('Route', 'route',
      [['controller', 'By the controller'], ['head-end', 'By the head end'], ['explicit', 'Explicit hops']],
      { value: route, onChange: value => adjust({ route: value }) })}
    ${selectField('Standby path', 'standby',
      [['', 'None'], ['link', 'Link-diverse'], ['node', 'Node-diverse'], ['srlg', 'SRLG-diverse']],
      { value: params.get('standby') })}
    ${route === 'explicit' ? html`<div class="wide">
      ${textField('Strict hops', 'hops',
        { value: params.get('hops'), hint: 'routers or addresses, with commas', required: true })}
    </div>` : nothing}
    ${routerSuggestions(network)}`;
}

/** @type {Form['fields']} */
const ruleFields = (device, _params, network) => html`
  ${textField('Name', 'name', { required: true })}
  ${liveSelect('Send to', 'action',
    [UNCHOSEN, ...tunnelChoices(device, network, TO_TUNNEL), [DROP, 'Drop the packets']])}
  ${textField('Source prefix', 'source', { hint: 'any' })}
  ${textField('Source ports', 'source-port', { hint: 'any, or 1024-2047' })}
  ${textField('Destination prefix', 'destination', { hint: 'any' })}
  ${textField('Destination ports', 'destination-port', { hint: 'any, or 5060' })}
  ${textField('Protocol', 'protocol', { hint: 'any, or udp, 17' })}
  ${textField('DSCP', 'dscp', { hint: 'any, or 46' })}
  ${liveSelect('Interface', 'interface',
    [UNCHOSEN, ['*', 'All interfaces'], ...byName(device.interface).map(({ name }) => name)])}
  ${selectField('Among the intent’s rules', 'position', [['last', 'Last'], ['first', 'First']])}`;

/** @type {Form['fields']} */
const bindingFields = (device, params, network) => html`
  <div class="wide">
    ${liveSelect('Pseudowire', 'pseudowire', [UNCHOSEN, ...byName(device.pseudowire).flatMap(({ name, peer }) =>
      name ? [/** @type {Choice} */ ([name, `${name} → ${network.label(peer ?? '?')}`])] : [])],
    { value: params.get('pseudowire') })}
  </div>
  ${liveSelect('Tunnel', 'tunnel', [UNCHOSEN, ...tunnelChoices(device, network)])}
  ${liveSelect('Second tunnel', 'second-tunnel', [['', 'None'], ...tunnelChoices(device, network)],
    { required: false })}`;

/** @type {Map<string, Form>} */
export const FORMS = new Map([
  ['tunnel', { title: 'New tunnel', tab: 'tunnels', fields: tunnelFields, change: tunnelChange }],
  ['ftn-rule', { title: 'New FTN rule', tab: 'ftn-rules', fields: ruleFields, change: ruleChange }],
  ['binding', { title: 'New binding', tab: 'pseudowires', fields: bindingFields, change: bindingChange }],
]);
