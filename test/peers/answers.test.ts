/** Each peer's side of the benchmark gives RegExp's count and strings, on every model that it can do. */
import { afterAll, describe, expect, test } from 'vitest';
import { commandOf } from '../../bench/engines/launcher.js';
import { runSuite } from '../../bench/run-suite.js';
import { Stage } from '../../bench/stage.js';

const text = 'tea=12 café=3\n😀 x=\n\nTEA=7\n';
const [pair, rules] = ['([a-zé]+)=(\\d+)?', 'nothing\n\\d+\n(?i)tea\n😀'];
const workloads = [
  ['count', '[a-zé]+=\\d+', 2],
  ['count-spans', '😀 |é', 4],
  ['strings', '😀|[a-zé]+=', 4],
  ['exists', '=7', 1],
  ['validate', '[A-Z]+=\\d', 1],
  ['contains', '=\\d', 2],
  ['rules-matching', rules, 5],
  ['count-captures', pair, 8],
  ['grep-captures', pair, 8],
  ['fields', pair, 3],
  ['fields-by-line', pair, 2],
  ['parse', '([A-Z]+)=(\\d)', 1],
  ['rules-first', rules, 3],
  ['rules-all', rules, 6],
  ['rules-scan', rules, 6],
  ['replace', '(\\d+)', 26],
  ['split', ' ', 6],
].map(([model, pattern, count]) => ({ name: model, model, pattern, text, count, replacement: '$1_' }));

const models = workloads.map(({ model }) => model);
const makingStrings = ['replace', 'split'];
const CANNOT = {
  jdk: [],
  re2js: [],
  rregex: [],
  pcre2: makingStrings,
  re2: makingStrings,
  hyperscan: ['count-captures', 'grep-captures', 'fields', 'fields-by-line', 'parse', ...makingStrings],
};

const stage = new Stage();
afterAll(() => stage.remove());

async function outcomes(engine, host, chosen, { skip }) {
  const commands = new Map([engine, 'regexp'].map((name) => [name, commandOf(name, host, { stage })]));
  if (commands.get(engine) === null) skip('It is not installed.');
  const rows = await runSuite(chosen, { stage, commands, milliseconds: 1, judges: ['regexp'] });
  return Object.fromEntries(rows.map(({ name, cells }) => [name, cells[engine].missing ?? 'timed']));
}

describe('on Node', () => {
  test.for(Object.keys(CANNOT))('%s', async (engine, context) => {
    const expected = models.map((model) => [model, CANNOT[engine].includes(model) ? 'unsupported' : 'timed']);
    expect(await outcomes(engine, 'node', workloads, context)).toEqual(Object.fromEntries(expected));
  });
});

test('RE2 has its named groups respelled, and nothing that only looks like one', async (context) => {
  const pattern = '(?<tag><b)|\\(?<i|[(?<u]';
  const workload = { name: 'names', model: 'strings', pattern, text: '<b <i P u', count: 3 };
  expect(await outcomes('re2', 'node', [workload], context)).toEqual({ names: 'timed' });
});

test.for(['no-wasm', 'chromium'])('ours, on the host %s', async (host, context) => {
  expect(await outcomes('kopi', host, [workloads[2]], context)).toEqual({ strings: 'timed' });
});
