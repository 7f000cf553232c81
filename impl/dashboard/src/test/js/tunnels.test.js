import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Network } from '../../main/resources/web/model/network.js';
import { problemsOf } from '../../main/resources/web/model/problems.js';
import { search } from '../../main/resources/web/model/search.js';

/**
 * @param {string} name
 * @param {string} role
 * @param {string} source
 * @param {number} index
 * @returns {Yang.Tunnel}
 */
const row = (name, role, source, index) =>
  ({ name, role, source, 'destination': 'C', 'tunnel-id': { index }, 'oper-status': 'up' });

/** @param {Yang.DeviceState[]} states of routers whose IDs are their names in capitals */
const networkOf = states => new Network({
  devices: states.map(({ name }) => ({ name })),
  states,
  intents: [],
  ted: { node: states.map(({ name }) => ({ id: name.toUpperCase(), device: name })) },
});

/** @param {Network} network */
const counted = network => network.tunnels.map(({ device, name }) => `${device.name}/${name}`);

test('a tunnel counts once, at its head end', () => {
  const network = networkOf([
    { name: 'a', tunnel: [{ name: 't' }] },
    { name: 'b', tunnel: [row('t', 'transit', 'A', 1)] },
    { name: 'c', tunnel: [row('t', 'tail', 'A', 1)] },
  ]);
  assert.deepEqual(counted(network), ['a/t']);
  assert.equal(network.tunnel('c', 't')?.role, 'tail');
});

test('a tunnel that no head end shows counts once, whatever each router calls it', () => {
  const standby = { index: 1, type: 'standby', status: 'operational' };
  const network = networkOf([
    { 'name': 'a', 'tunnels-unknown': true },
    { name: 'c', tunnel: [row('cut', 'tail', 'X', 1), row('u', 'tail', 'X', 2), row('u-y', 'tail', 'Y', 2)] },
    { name: 'd', tunnel: [row('cut-short', 'transit', 'X', 1), row('from-a', 'transit', 'A', 1)] },
    { name: 'e', tunnel: [{ ...row('u', 'transit', 'X', 3), path: [standby] }] },
  ]);
  assert.deepEqual(counted(network), ['c/u', 'c/u-y', 'd/cut-short', 'd/from-a']);
  assert.deepEqual(search(network, 'cut').map(({ context }) => context), ['X → c']);
});

test('warnings are problems, and all dropped senders are one', () => {
  const network = new Network({
    devices: [{ name: 'a', status: { state: 'reachable', warning: ['MD5 is weak'] } }],
    states: [],
    intents: [],
    ted: {},
    receivers: [
      { 'member': 'member-1', 'dropped-sender': [{ address: '192.0.2.1' }, { address: '192.0.2.2' }] },
      { 'member': 'member-2', 'dropped-sender': [{ address: '192.0.2.1' }] },
    ],
  });
  assert.deepEqual(problemsOf(network, [], 7).map(({ title, device }) => [title, device]),
    [['Router needs attention', 'a'], ['Traps from 2 senders were dropped', undefined]]);
});
