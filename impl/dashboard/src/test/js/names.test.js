import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tunnelChange } from '../../main/resources/web/model/changes.js';
import { Network } from '../../main/resources/web/model/network.js';
import { search } from '../../main/resources/web/model/search.js';
import { tunnelOffer } from '../../main/resources/web/model/tunnel-offer.js';

const network = new Network({
  devices: [{ name: 'pe1' }],
  states: [],
  intents: [],
  ted: {
    node: [
      { id: '192.0.2.1', device: 'pe1', name: 'edge' },
      { 'id': '1920.0000.2002', 'system-id': '1920.0000.2002', 'name': 'core', 'interface-address': ['10.0.0.2'] },
      { id: '192.0.2.3', name: 'twin' },
      { id: '192.0.2.4', name: 'twin' },
      { id: '192.0.2.5', name: 'pe1' },
      { id: '192.0.2.6', name: '198.51.100.9' },
      { id: 'segment-1920.0000.2002.01', kind: 'segment' },
    ],
    link: [
      { id: 'te', source: '192.0.2.1', destination: '192.0.2.3' },
      { 'id': 'igp', 'source': '192.0.2.1', 'destination': '192.0.2.4', 'igp-only': true },
    ],
  },
});

/** @param {string} destination */
const tunnelTo = destination =>
  tunnelChange(new URLSearchParams({ destination }), { name: 'pe1' }, network).tunnel?.[0].destination;

test('each node has a label of its own, which leads back to it', () => {
  const ids = [...network.nodes.keys()];
  assert.deepEqual(ids.map(id => network.label(id)), ['pe1', 'core', 'twin (192.0.2.3)', 'twin (192.0.2.4)',
    'pe1 (192.0.2.5)', '198.51.100.9 (192.0.2.6)', 'segment-core.01']);
  assert.deepEqual(ids.map(id => network.node(network.label(id))?.id), ids);
  assert.equal(search(network, '10.0.0.2')[0].href, '#/node/1920.0000.2002');
});

test('no host name can redirect a tunnel', () => {
  assert.deepEqual(['pe1', '198.51.100.9', 'twin (192.0.2.4)', '10.0.0.2'].map(tunnelTo),
    ['192.0.2.1', '198.51.100.9', '192.0.2.4', '10.0.0.2']);
  assert.throws(() => tunnelTo('twin'), /one router/);
  assert.throws(() => tunnelTo('core'), /no TE router ID/);
});

test('a tunnel is offered only if it would take the computed path', () => {
  /**
   * @param {string} question
   * @param {string} link
   */
  const offer = (question, link) => tunnelOffer(network, new URLSearchParams(`from=pe1&to=x&${question}`),
    [{ link: [link], hop: [{ address: '10.0.0.3' }] }]);
  assert.equal(offer('find=node', 'te')?.standby, 'node');
  assert.equal(offer('metric=delay', 'te')?.hops, '10.0.0.3');
  assert.equal(offer('max-delay=5ms&find=node', 'te'), undefined);
  assert.equal(offer('te-class=1', 'te'), undefined);
  assert.equal(offer('', 'igp'), undefined);
});
