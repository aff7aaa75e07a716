import { expect, test } from 'vitest';
import { instructionsOf } from '../../../engine/bytecode/decode.js';
import { firstUnits } from '../../../engine/bytecode/first-units.js';
import { Op } from '../../../engine/bytecode/instructions.js';
import { Pattern } from '../../../engine/index.js';
import { planRun } from '../../../engine/prefilter/run-ends.js';
import { Width } from '../../../engine/prefilter/width.js';

function planOfFirstRun(source, wide = false) {
  const { program } = Pattern.compile(source).compiled;
  const run = [...instructionsOf(program.code)].find(({ op }) => op === Op.Run);
  return planRun(run, program.sets[run.set], firstUnits(program, run.next, 'find'), new Width(wide));
}

test.each([
  ['\\d+:', 'longestOnly'],
  ['\\d+?:', 'longestOnly'],
  ['.*$', 'longestOnly'],
  ['\\w++a', 'longestOnly'],
  ['\\w+a', 'longestFirst'],
  ['\\d+:?1', 'longestFirst'],
  ['(?s).*$', 'longestFirst'],
  ['\\w+?a', 'shortestFirst'],
  ['\\d+?', 'shortestFirst'],
])('the run in %s tries its ends %s', (source, ends) => {
  expect(planOfFirstRun(source).ends).toBe(ends);
});

test.each([
  ['\\w+', false],
  ['[^,]+', false],
  ['[^,]{2,}', true],
  ['\\p{L}+', true],
])('whether %s has to recognise pairs: %s', (source, byCodePoint) => {
  expect(planOfFirstRun(source, true).byCodePoint).toBe(byCodePoint);
  expect(planOfFirstRun(source, false).byCodePoint).toBe(false);
});
