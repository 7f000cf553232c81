import assert from 'node:assert/strict';
import process from 'node:process';
import { test } from 'node:test';
import { mapElements } from '../../main/resources/web/map/elements.js';
import { byUrgency, windowOf, zonedTime } from '../../main/resources/web/model/maintenance.js';
import { Network } from '../../main/resources/web/model/network.js';
import { commitInput, optimizeInput } from '../../main/resources/web/model/optimization.js';
import { namedParts, partsInput, partsOf, toggled } from '../../main/resources/web/model/parts.js';
import { hopList, routeLine, sharesOf } from '../../main/resources/web/model/routes.js';
import { utilization } from '../../main/resources/web/model/units.js';

process.env.TZ = 'Europe/Berlin';

/**
 * @param {string} name
 * @param {string} start
 * @param {Yang.Window['status']} status
 * @returns {Yang.Window}
 */
const window = (name, start, status) => ({ name, start, end: '2030-01-01T00:00:00Z', status });

/** @param {Yang.Window[]} [windows] */
const line = windows => new Network({
  devices: [{ name: 'pe1' }],
  states: [],
  intents: [],
  windows,
  ted: {
    node: [{ id: 'a', device: 'pe1' }, { id: 'b' }, { id: 'c' }],
    link: ['ab', 'ba', 'bc', 'cb'].map(id => ({ id, source: id[0], destination: id[1], srlg: [7] })),
  },
});

/** @param {object} value */
const sent = value => JSON.parse(JSON.stringify(value));

test('the optimiser gets shares, milliseconds and node IDs, and nothing that was left empty', () => {
  const demands = [{ name: 'd', source: 'pe1', destination: 'x', bandwidth: '1' }];
  const fields = new URLSearchParams('target=57,35%&time-limit=1.1s&max-moves=0');
  assert.deepEqual(sent(optimizeInput(fields, demands, line())),
    { 'demand': [{ ...demands[0], source: 'a' }], 'target-utilization': '0.5735', 'time-limit': 1100, 'max-moves': 0 });
  assert.deepEqual(sent(optimizeInput(new URLSearchParams('target=&movable='), [], line())), {});
  for (const bad of ['target=101', 'target=1e1', 'time-limit=0', 'time-limit=301', 'max-moves=-1']) {
    assert.throws(() => optimizeInput(new URLSearchParams(bad), [], line()), /Write a number from/, bad);
  }
});

test('a commit repeats the input, but never asks for advice', () => {
  const fields = new URLSearchParams('comment=why&step-interval=30&signalling-timeout=');
  assert.deepEqual(sent(commitInput({ 'movable': 'all', 'max-moves': 2 }, 'p', fields)),
    { 'max-moves': 2, 'commit': true, 'plan-id': 'p', 'comment': 'why', 'step-interval': 30 });
  assert.equal(commitInput({ movable: 'routed' }, 'p', fields).movable, 'routed');
});

test('a utilisation keeps its digits', () => {
  assert.deepEqual(['0.9003', '1.0', '0.07', '0.0', undefined].map(utilization), ['90.03%', '100%', '7%', '0%', '–']);
});

test('a map with loads shows the fuller direction, and no figure for a link without one', () => {
  const loads = sharesOf([{ 'id': 'ab', 'utilization-after': '0.1' }, { 'id': 'ba', 'utilization-after': '1.2' },
    { 'id': 'bc', 'utilization-before': '0.5' }], 'utilization-after');
  assert.deepEqual(mapElements(line(), 7, { loads }).edges.map(({ data, classes }) => [data.label, classes]),
    [['120%', 'band-4 back'], ['unknown', 'unknown']]);
});

test('the map marks only what is drained now', () => {
  const { nodes, edges } = mapElements(line([
    { ...window('now', '', { 'state': 'draining', 'drained-link': ['ba'] }), node: ['pe1'] },
    { ...window('later', '', { 'state': 'scheduled', 'drained-link': ['bc'] }), node: ['c'] },
  ]), 7, {});
  const drained = [...nodes, ...edges].filter(({ classes }) => classes.includes('drained'));
  assert.deepEqual(drained.map(({ data }) => data.key), ['a', 'ab']);
});

test('a route keeps the links and the routers that have left the TED', () => {
  const route = { node: ['a', 'c', 'z'], link: ['ac', 'cz'], router: ['pe1', 'c', 'zed'] };
  assert.equal(routeLine(line(), route), 'pe1 → c → zed');
  assert.deepEqual(mapElements(line(), 7, { routes: [route, route] }).edges
    .filter(({ classes }) => classes === 'gone').map(({ data }) => data.key), ['ac']);
  assert.equal(hopList([{ address: '10.0.0.1' }, { 'address': '192.0.2.1', 'interface-id': 0 }]),
    '10.0.0.1, 192.0.2.1 interface 0');
});

test('a part is taken out under any of its names, and members keep their slashes', () => {
  const network = line();
  const member = [{ device: 'a/%2F', name: 'xe-0/0/1' }];
  const parts = partsOf({ link: ['ab'], node: ['pe1'], srlg: [7], member });
  assert.deepEqual(partsInput(network, parts), { link: ['ab'], node: ['a'], srlg: [7], member });
  assert.deepEqual(toggled(network, toggled(network, parts, { kind: 'link', key: 'ba' }), { kind: 'node', key: 'a' }),
    parts.slice(2));
  assert.equal(toggled(network, parts, { kind: 'node', key: '7' }).length, 5);
});

test('members of bundles and LAGs can be picked, but not the port of a plain link', () => {
  const links = [
    { name: 'te1', bundle: 'bundle', component: [{ name: 'xe1' }] },
    { name: 'lag', component: [{ name: 'xe2' }, { name: 'xe3' }] },
    { name: 'plain', component: [{ name: 'xe4' }] },
  ];
  assert.deepEqual([...namedParts(line(), [{ 'name': 'pe1', 'te-link': links }]).keys()],
    ['b - pe1', 'b - c', 'pe1', 'b', 'c', 'SRLG 7', 'te1 on pe1', 'xe1 on pe1', 'xe2 on pe1', 'xe3 on pe1']);
});

test('a window is entered in local time and sent in UTC', () => {
  /**
   * @param {string} start
   * @param {string} end
   * @param {Yang.Parts} [parts]
   */
  const entered = (start, end, parts = { srlg: [7] }) =>
    windowOf(new URLSearchParams({ name: ' w ', start, end }), parts, new Date('2027-03-01T00:00:00Z'));
  // Berlin's clocks go from 02:00 to 03:00 on that day
  assert.deepEqual(sent(entered('2027-03-28T01:00', '2027-03-28T04:00')),
    { name: 'w', start: '2027-03-28T00:00:00Z', end: '2027-03-28T02:00:00Z', srlg: [7] });
  assert.match(zonedTime('2027-03-28T02:00:00Z'), /28 Mar 2027.*04:00 GMT\+2/);
  assert.throws(() => entered('2027-03-28T02:30', '2027-03-28T04:00'), /skipped/);
  assert.throws(() => entered('2027-03-28T04:00', '2027-03-28T04:00'), /after the start/);
  assert.throws(() => entered('2027-02-01T01:00', '2027-02-01T04:00'), /passed/);
  assert.throws(() => entered('', '2027-03-28T04:00'), /needs a date/);
  assert.throws(() => entered('2027-04-01T01:00', '2027-04-01T04:00', { link: [] }), /at least one/);
});

test('windows that have ended are listed last', () => {
  assert.deepEqual(byUrgency([
    window('old', '2026-01-01T00:00:00Z', { state: 'ended' }),
    window('next', '2027-02-01T00:00:00Z', { state: 'scheduled' }),
    window('recent', '2026-06-01T00:00:00Z', { state: 'ended' }),
    window('now', '2027-02-01T01:00:00+05:00', { state: 'drained' }),
  ]).map(({ name }) => name), ['now', 'next', 'recent', 'old']);
});
