import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bindingChange, ruleChange, tunnelChange } from '../../main/resources/web/model/changes.js';
import { Network } from '../../main/resources/web/model/network.js';

/** @import { ChangeBuilder } from '../../main/resources/web/model/changes.js' */

const network = new Network({
  devices: [],
  states: [],
  intents: [],
  ted: { node: [{ id: '192.0.2.2', device: 'pe2' }] },
});

/** @type {Yang.DeviceIntent} */
const stored = {
  'name': 'pe1',
  'ftn-rule': [{ name: 'old' }],
  'ftn-map': [{ interface: 'ge0', rule: ['old'] }],
  'pw-binding': [{ pseudowire: 'pw', tunnel: ['a'], ttl: 9 }],
};

/**
 * What is sent for a form.
 * @param {ChangeBuilder} build
 * @param {string} fields
 */
const sent = (build, fields) => JSON.parse(JSON.stringify(build(new URLSearchParams(fields), stored, network)));

test('a rule joins the rules that its interface has', () => {
  assert.deepEqual(
    sent(ruleChange, 'name=new&action=tunnel:drop&interface=ge0&position=first&protocol=UDP&dscp=0&source='
      + '&destination=2001:db8::1&source-port=0&destination-port=10 - 20'),
    {
      'name': 'pe1',
      'ftn-rule': [{
        'name': 'new',
        'destination': '2001:db8::1/128',
        'source-port': { min: 0, max: 0 },
        'destination-port': { min: 10, max: 20 },
        'protocol': 17,
        'dscp': 0,
        'tunnel': 'drop',
      }],
      'ftn-map': [{ interface: 'ge0', rule: ['new', 'old'] }],
    });
});

test('a mistyped field is refused, never left out so that the rule matches more', () => {
  for (const field of ['protocol=udpp', 'dscp=64', 'source-port=80,443', 'source-port=80-', 'destination-port=65536']) {
    assert.throws(() => sent(ruleChange, `name=new&action=drop&${field}`), /is not a/, field);
  }
});

test('a new item does not replace a stored one', () => {
  assert.throws(() => sent(ruleChange, 'name=old&action=drop'), /already has an FTN rule named “old”/);
});

test('a tunnel names routers by their addresses', () => {
  const { tunnel } = sent(tunnelChange, 'name=t&destination=pe2&bandwidth=1G&route=explicit&hops=10.0.0.1, pe2');
  assert.deepEqual(tunnel, [{
    name: 't',
    destination: '192.0.2.2',
    path: [{
      name: 'primary',
      type: 'primary',
      bandwidth: '1000000000',
      hop: [{ index: 1, address: '10.0.0.1' }, { index: 2, address: '192.0.2.2' }],
    }],
  }]);
  assert.throws(() => sent(tunnelChange, 'name=t&destination=pe9'), /“pe9” is neither/);
});

test('binding a pseudowire anew keeps the marking of its label', () => {
  assert.deepEqual(sent(bindingChange, 'pseudowire=pw&tunnel=b&second-tunnel=')['pw-binding'],
    [{ pseudowire: 'pw', tunnel: ['b'], ttl: 9 }]);
});
