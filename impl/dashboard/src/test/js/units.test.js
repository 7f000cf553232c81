import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matchText } from '../../main/resources/web/model/match.js';
import { bandwidth, delay, parseBandwidth, parseDelay, percent } from '../../main/resources/web/model/units.js';
import { href, parsePlace } from '../../main/resources/web/url.js';

test('bandwidths are shown to three digits', () => {
  assert.deepEqual([undefined, '0', '999', '2500000000', '999999999', '18446744073709551615'].map(bandwidth),
    ['–', '0 b/s', '999 b/s', '2.5 Gb/s', '1 Gb/s', '18,400,000 Tb/s']);
});

test('bandwidths are read exactly', () => {
  assert.deepEqual(['0', '250M', '4.35g', ' 1.1 kb/s ', '18446744073709551615'].map(parseBandwidth),
    ['0', '250000000', '4350000000', '1100', '18446744073709551615']);
});

test('what is not a whole number of bit/s is refused', () => {
  for (const text of ['', 'G', '-1', '1.5', '1,5G', '10GB', '10 MB/s', '1e9', '18446744073709551616']) {
    assert.throws(() => parseBandwidth(text), /is not a bandwidth/, text);
  }
});

test('only a full link reads 100%', () => {
  assert.deepEqual([0.29, 0.9999, 1].map(percent), ['29%', '99%', '100%']);
});

test('a match reads as a filter does', () => {
  assert.equal(matchText({}), 'every packet');
  assert.equal(matchText({ 'protocol': 17, 'destination': '203.0.113.0/24', 'destination-port': { min: 53, max: 53 } }),
    'udp to 203.0.113.0/24 port 53');
  assert.equal(matchText({ 'protocol': 0, 'source-port': { min: 0, max: 1023 }, 'dscp': 0 }),
    'protocol 0 from any port 0–1023 DSCP 0');
});

test('any name survives the address', () => {
  const name = 'a/b?c#d %2F&+<i>é';
  const { page, keys, params } = parsePlace(href(['router', name], { link: [name, 'x'], none: '' }));
  assert.deepEqual([page, keys, [...params]], ['router', [name], [['link', name], ['link', 'x']]]);
  assert.deepEqual(parsePlace('#/router/100%').keys, ['100%']);
});

test('delays keep their digits, and need a unit', () => {
  assert.deepEqual([0, 850, '12501', undefined].map(delay), ['0 µs', '850 µs', '12.501 ms', '–']);
  assert.deepEqual(['800us', '800 µs', '1.001ms', '2 s'].map(parseDelay), ['800', '800', '1001', '2000000']);
  ['20', '0.5us', '-1ms', 'soon'].forEach(text => assert.throws(() => parseDelay(text), /not a delay/));
});
