// Turns what was typed into a form into the items for `apply`. The controller does the validating that needs the
// network; this catches what cannot be sent at all, and what would silently replace an item.

import { PROTOCOLS } from './match.js';
import { isAddress } from './names.js';
import { parseBandwidth } from './units.js';

/** @import { Network } from './network.js' */

/** @typedef {Pick<URLSearchParams, 'get'>} Fields */
/** @typedef {(fields: Fields, stored: Yang.DeviceIntent, network: Network) => Yang.DeviceIntent} ChangeBuilder */

/** The action of a rule that drops. Tunnels are named behind a prefix, so that no name can be mistaken for it. */
export const DROP = 'drop';
export const TO_TUNNEL = 'tunnel:';

/**
 * @param {Fields} fields
 * @param {string} name
 */
export const textOf = (fields, name) => fields.get(name)?.trim() || undefined;

/**
 * The items of a field that lists them with commas.
 * @param {Fields} fields
 * @param {string} name
 */
export const listOf = (fields, name) => textOf(fields, name)?.split(',').map(item => item.trim()).filter(Boolean);

/**
 * @param {Fields} fields
 * @param {string} name
 */
export function bandwidthOf(fields, name) {
  const text = textOf(fields, name);
  return text && parseBandwidth(text);
}

/**
 * @param {string | undefined} text
 * @param {string} what
 * @param {number} max
 */
export function wholeNumber(text, what, max) {
  if (text !== undefined && !(/^\d+$/.test(text) && Number(text) <= max)) {
    throw new Error(`“${text}” is not ${what}. Write a number from 0 to ${max}.`);
  }
  return text === undefined ? undefined : Number(text);
}

/**
 * @param {string | undefined} text as in `5060` or `16384-32767`
 * @returns {Yang.Range<number> | undefined}
 */
function portRange(text) {
  const [, min, max = min] = /^(.+?)(?:\s*[-–]\s*(.+))?$/.exec(text ?? '') ?? [];
  return text ? { min: wholeNumber(min, 'a port', 65535), max: wholeNumber(max, 'a port', 65535) } : undefined;
}

/** @param {string | undefined} text a prefix, or an address that stands for itself */
function prefix(text) {
  return !text || text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`;
}

/**
 * @param {string} name a router or an address
 * @param {Network} network
 */
function addressOf(name, network) {
  const node = network.node(name);
  // An interface's address names one link, so it must not turn into its router's
  const address = isAddress(name) && name !== node?.id ? name : node?.['router-address'] ?? node?.id ?? name;
  if (!isAddress(address)) {
    throw new Error(node ? `“${name}” advertises no TE router ID. Write the address to use.`
      : `“${name}” is neither an address nor the name of one router on the map.`);
  }
  return address;
}

/**
 * @param {Fields} fields
 * @param {string} what
 * @param {Yang.NamedItem[]} [taken]
 */
function newName(fields, what, taken = []) {
  const name = textOf(fields, 'name') ?? '';
  if (taken.some(item => item.name === name)) {
    throw new Error(`The router's intent already has ${what} named “${name}”.`);
  }
  return name;
}

/** @type {ChangeBuilder} */
export function tunnelChange(fields, stored, network) {
  const route = fields.get('route');
  const standby = textOf(fields, 'standby');
  const constraints = {
    'bandwidth': bandwidthOf(fields, 'bandwidth'),
    'setup-priority': wholeNumber(textOf(fields, 'setup'), 'a priority', 7),
    'hold-priority': wholeNumber(textOf(fields, 'hold'), 'a priority', 7),
    'exclude-group': listOf(fields, 'exclude'),
  };
  const hops = listOf(fields, 'hops')?.map((hop, index) => ({ index: index + 1, address: addressOf(hop, network) }));
  /** @type {Yang.PathIntent[]} */
  const paths = [{
    name: 'primary',
    type: 'primary',
    ...constraints,
    compute: route === 'controller' ? {} : undefined,
    hop: route === 'explicit' ? hops : undefined,
  }];
  if (standby) {
    paths.push({ name: 'standby', type: 'standby', ...constraints, compute: { diversity: standby } });
  }
  const destination = addressOf(textOf(fields, 'destination') ?? '', network);
  const name = newName(fields, 'a tunnel', stored.tunnel);
  return { name: stored.name, tunnel: [{ name, destination, path: paths }] };
}

/** @type {ChangeBuilder} */
export function ruleChange(fields, stored) {
  const name = newName(fields, 'an FTN rule', stored['ftn-rule']);
  const protocol = textOf(fields, 'protocol');
  const action = fields.get('action') ?? '';
  const onInterface = fields.get('interface') ?? '*';
  const others = stored['ftn-map']?.find(map => map.interface === onInterface)?.rule ?? [];
  return {
    'name': stored.name,
    'ftn-rule': [{
      'name': name,
      'source': prefix(textOf(fields, 'source')),
      'destination': prefix(textOf(fields, 'destination')),
      'source-port': portRange(textOf(fields, 'source-port')),
      'destination-port': portRange(textOf(fields, 'destination-port')),
      'protocol': PROTOCOLS.get(protocol?.toLowerCase() ?? '') ?? wholeNumber(protocol, 'a protocol', 255),
      'dscp': wholeNumber(textOf(fields, 'dscp'), 'a DSCP', 63),
      ...action === DROP ? { drop: true } : { tunnel: action.slice(TO_TUNNEL.length) },
    }],
    'ftn-map': [{
      interface: onInterface,
      rule: fields.get('position') === 'first' ? [name, ...others] : [...others, name],
    }],
  };
}

/** @type {ChangeBuilder} */
export function bindingChange(fields, stored) {
  const pseudowire = fields.get('pseudowire') ?? '';
  const before = stored['pw-binding']?.find(binding => binding.pseudowire === pseudowire);
  return {
    'name': stored.name,
    'pw-binding': [{
      'pseudowire': pseudowire,
      'tunnel': [fields.get('tunnel'), fields.get('second-tunnel')].flatMap(name => name || []),
      // The form sets only what carries the pseudowire, so the marking of its label stays
      'exp-mode': before?.['exp-mode'],
      'exp': before?.exp,
      'ttl': before?.ttl,
      'ldp-id': before?.['ldp-id'],
    }],
  };
}
