import { expect, test } from 'vitest';
import { decode } from '../../../engine/bytecode/decode.js';
import { OPERANDS, Op } from '../../../engine/bytecode/instructions.js';
import * as layouts from '../../../engine/bytecode/layouts.js';

const LAYOUTS = new Map(Object.entries(layouts));
const SHARED = {
  BranchLayout: ['Fork', 'ForkUntried', 'Jump'],
  RegisterLayout: ['Save', 'SaveOnce', 'Zero', 'Increment', 'Mark', 'Cut'],
  SetLayout: ['CanonicalSet'],
  PinLayout: ['Unpin'],
};
const withOperands = Object.keys(OPERANDS).filter((op) => OPERANDS[op].length > 0);

test.each(withOperands.map((op) => Op[op]))('the layout of %s puts each operand where decode finds it', (name) => {
  const layout = LAYOUTS.get(Object.keys(SHARED).find((key) => SHARED[key].includes(name)) ?? `${name}Layout`);
  // Each word holds its own offset.
  const { op, pc, ...offsets } = decode(Int32Array.of(Op[name], 1, 2, 3, 4, 5), 0);
  const named = Object.entries(layout).filter(([, offset]) => typeof offset === 'number');
  expect(Object.fromEntries(named.map(([key, offset]) => [key[0].toLowerCase() + key.slice(1), offset]))).toEqual(
    offsets,
  );
});
