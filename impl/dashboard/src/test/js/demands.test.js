import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { decodeText } from '../../main/resources/web/model/csv.js';
import { readDemands } from '../../main/resources/web/model/demands.js';

/** @param {string} name */
const example = name => readFileSync(new URL(`../../../../../examples/${name}`, import.meta.url), 'utf8');

/**
 * @type {{ case: string, text: string, unit?: string, demands?: object[],
 *   error?: { line?: number, column?: number, says: string } }[]}
 */
const CASES = JSON.parse(example('demands/cases.json')).cases;

for (const { case: name, text, unit, demands, error } of CASES) {
  test(`as in the shell: ${name}`, () => {
    if (error) {
      const place = !error.line ? '' : `Line ${error.line}${error.column ? `, column ${error.column}` : ''}: `;
      assert.throws(() => readDemands(text, unit), (/** @type {Error} */ { message }) =>
        message.startsWith(place) && message.includes(error.says));
    } else {
      assert.deepEqual(readDemands(text, unit).map(({ 'setup-priority': priority, ...rest }) =>
        priority === undefined ? rest : { ...rest, priority }), demands);
    }
  });
}

test('the example has a demand between each two of six routers', () => {
  const demands = readDemands(example('demands.csv'));
  assert.equal(demands.length, 30);
  assert.equal(demands.find(({ name }) => name === 'pe2 to pe1')?.bandwidth, '600000000');
});

test('a file may be in UTF-8 or UTF-16, and in nothing else', () => {
  const little = Buffer.from('\uFEFFZürich', 'utf16le');
  assert.deepEqual([Buffer.from('\uFEFFZürich'), little, Buffer.from(little).swap16()].map(decodeText),
    ['Zürich', 'Zürich', 'Zürich']);
  assert.throws(() => decodeText(Buffer.from('Zürich', 'latin1')), /UTF-8/);
});

test('the last line needs no line break, even after a delimiter or a quote', () => {
  for (const end of ['1', '1,', '"1"', '1\r']) {
    assert.deepEqual(readDemands(`from,to,bw\ra,b,${end}`).map(demand => demand.bandwidth), ['1'], end);
  }
});

test('200,000 demands are read, and no more', () => {
  const text = `from,to,bw\n${'a,b,1\n'.repeat(200_000)}`;
  assert.equal(readDemands(text).at(-1)?.name, 'a to b (200000)');
  assert.throws(() => readDemands(`${text}a,b,1`), /limit of 200,000/);
});
