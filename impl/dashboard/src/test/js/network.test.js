import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layOut } from '../../main/resources/web/model/layout.js';
import { Network } from '../../main/resources/web/model/network.js';
import { problemsOf } from '../../main/resources/web/model/problems.js';
import { RateHistory } from '../../main/resources/web/model/rates.js';
import { isOneWay, pairLinks, reservedShare, spanShare, whyNoShare } from '../../main/resources/web/model/spans.js';

/**
 * @param {string} id the two ends, then anything
 * @param {Partial<Yang.TedLink>} rest
 * @returns {Yang.TedLink}
 */
const link = (id, rest) => ({ id, source: id[0], destination: id[1], ...rest });

test('parallel links are paired by address or identifier, not by order', () => {
  const spans = pairLinks([
    link('ab1', { 'local-address': ['10.0.0.0'], 'remote-address': ['10.0.0.1'] }),
    link('ab2', { 'local-address': ['10.0.1.0'], 'remote-address': ['10.0.1.1'] }),
    link('ba1', { 'local-address': ['10.0.1.1'], 'remote-address': ['10.0.1.0'] }),
    link('cd1', { 'local-id': 1, 'remote-id': 8 }),
    link('cd2', { 'local-id': 2, 'remote-id': 7 }),
    link('dc1', { 'local-id': 7, 'remote-id': 2 }),
    link('dc2', { 'local-id': 8, 'remote-id': 1 }),
  ]);
  assert.deepEqual(spans.map(span => [span.id, span.back?.id]),
    [['ab1', undefined], ['ab2', 'ba1'], ['cd1', 'dc2'], ['cd2', 'dc1']]);
});

test('links without addresses pair cheapest with cheapest, and only a missing neighbour is one-way', () => {
  const spans = pairLinks([
    ...[900, 10, 50].map((metric, index) => link(`ab${index}`, { 'igp-metric': metric })),
    ...[11, 51].map((metric, index) => link(`ba${index}`, { 'igp-metric': metric })),
    link('ac', {}),
    link('ad', { 'remote-as': 64500 }),
  ]);
  assert.deepEqual(spans.flatMap(({ id, back }) => back ? [[id, back.id]] : []), [['ab1', 'ba0'], ['ab2', 'ba1']]);
  assert.deepEqual(spans.filter(isOneWay).map(span => span.id), ['ac']);
});

test('neither a link without bandwidth nor an idle DS-TE link counts as full', () => {
  const links = [link('ab', { 'igp-only': true }), link('cd', {
    'max-reservable-bandwidth': '100',
    'bandwidth-constraints-model': 'russian-dolls',
    'bandwidth': [{ priority: 0, unreserved: '100' }, { priority: 7, unreserved: '0' }],
  })];
  assert.deepEqual(links.map(whyNoShare), ['unknown', 'DS-TE']);
  assert.deepEqual(problemsOf(new Network({ devices: [], states: [], intents: [], ted: { link: links } }), [], 7), []);
});

test('a link is as full as its fuller direction, and unknown when it does not say', () => {
  /** @param {string} unreserved */
  const of100 = unreserved => ({ 'max-reservable-bandwidth': '100', 'bandwidth': [{ priority: 3, unreserved }] });
  const [span] = pairLinks([link('ab', of100('75')), link('ba', of100('25'))]);
  assert.equal(spanShare(span, 3), 0.75);
  assert.equal(spanShare(span, 7), undefined);
  assert.equal(reservedShare({ ...of100('0'), 'max-reservable-bandwidth': '0' }, 3), undefined);
});

test('a silent router is one problem, and what is shut down is none', () => {
  const down = { 'name': 't', 'oper-status': 'down' };
  const network = new Network({
    devices: [{ name: 'a', status: { state: 'unreachable' } }, { name: 'b', status: { state: 'reachable' } }],
    states: [
      { name: 'a', stale: true, tunnel: [down] },
      { name: 'b', tunnel: [down, { ...down, 'name': 'shut', 'admin-status': 'down' }] },
    ],
    intents: [{ 'name': 'b', 'ftn-rule': [{ name: 'r', status: { state: 'drifted' } }] }],
    ted: {},
  });
  assert.deepEqual(problemsOf(network, [], 7).map(({ device, title }) => `${device}: ${title}`),
    ['a: Router is unreachable', 'b: Tunnel t is down', 'b: FTN rule r has drifted']);
});

test('rates are kept once for each poll, with a gap where there is none', () => {
  const history = new RateHistory();
  /**
   * @param {number} second
   * @param {string} [rate]
   */
  const tunnel = (second, rate) => ({
    name: 't',
    traffic: { 'bit-rate': rate },
    device: { 'name': 'a', 'read-at': new Date(second * 1000).toJSON() },
  });
  for (const reading of [tunnel(1, '5'), tunnel(1, '5'), tunnel(2), tunnel(3, '0')]) {
    history.record([reading]);
  }
  assert.deepEqual(history.of(tunnel(3)), { seconds: [1, 2, 3], bitRates: [5, null, 0] });
});

for (const side of [5, 40]) {
  test(`a grid of ${side} by ${side} is laid out flat, whatever the order of its parts`, () => {
    const ids = Array.from({ length: side * side }, (_, index) => String(index));
    const edges = ids.flatMap((id, index) => [...(index + 1) % side ? [index + 1] : [], index + side]
      .filter(next => next < ids.length).map(next => /** @type {[string, string]} */ ([id, ids[next]])));
    const points = layOut(ids, edges);
    const lengths = edges.map(ends => ends.map(id => points.get(id) ?? assert.fail(id)))
      .map(([a, b]) => Math.hypot(a.x - b.x, a.y - b.y));
    assert.ok(lengths.every(length => length > 0.5 && length < 2), `${Math.min(...lengths)}, ${Math.max(...lengths)}`);
    assert.deepEqual(layOut(ids.toReversed(), edges.toReversed()), points);
  });
}

test('the routers around two hubs each get room for a name', () => {
  const leaves = Array.from({ length: 40 }, (_, index) => String(index));
  const edges = leaves.flatMap(leaf => ['a', 'b'].map(hub => /** @type {[string, string]} */ ([hub, leaf])));
  const layout = layOut(['a', 'b', ...leaves], edges);
  const points = [...layout.values()];
  assert.ok(points.every((a, i) => points.slice(0, i).every(b =>
    Math.abs(a.x - b.x) > 0.6 || Math.abs(a.y - b.y) > 0.3)));
  assert.deepEqual(layOut([...leaves, 'b', 'a'], edges.toReversed()), layout);
});

test('nodes without links get places of their own', () => {
  const points = [...layOut(['a', 'b', 'c'], []).values()];
  assert.ok(points.every((a, i) => points.slice(0, i).every(b => Math.hypot(a.x - b.x, a.y - b.y) > 0.5)));
  assert.deepEqual(layOut([], []), new Map());
});
