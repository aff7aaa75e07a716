/** The step budget's arithmetic exists twice: in `StepBudget`, and in the code that `Returns` emits. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstInstalment, StepBudget } from '../../../../engine/backends/step-budget.js';
import { Context } from '../../../../engine/backends/wasm/context.js';
import { Returns } from '../../../../engine/backends/wasm/emit-returns.js';
import { Label } from '../../../../engine/backends/wasm/encoder.js';
import { add, jump, load, loop, min, set } from '../../../../engine/backends/wasm/opcodes.js';
import { Report, Status } from '../../../../engine/backends/wasm/protocol.js';
import { Pattern } from '../../../../engine/index.js';
import { Width } from '../../../../engine/prefilter/width.js';

const ROUTE_ADDRESS = 1024;

/** `route` has a start and a position for the end of each instalment. The search stays at the last. */
function stepsByBudget(allowance, route) {
  const budget = new StepBudget(allowance, 0);
  let allowed = firstInstalment(allowance);
  for (let i = 0, furthest = 0; ; i++) {
    const [start, position] = route[Math.min(i, route.length - 1)];
    const steps = allowed + 1;
    furthest = Math.max(furthest, position);
    allowed = budget.renew(steps, start, furthest);
    if (allowed < steps) return steps;
  }
}

function stepsByEmittedCode(allowance, route, width) {
  const context = new Context(Pattern.compile('a').compiled.program, width, 'find', null);
  const returns = new Returns(context, allowance, false);
  const [leg, again] = [context.builder.local(), new Label()];
  const body = [
    returns.emitFirstFuel(),
    loop(
      again,
      set(context.start, load(leg, ROUTE_ADDRESS)),
      set(context.position, load(leg, ROUTE_ADDRESS + 4)),
      set(leg, min(add(leg, 8), 8 * (route.length - 1))),
      set(context.fuel, -1),
      returns.emitCheckpoint(null),
      jump(again),
    ),
    0,
  ];
  const memory = new WebAssembly.Memory({ initial: 1 });
  const words = new Int32Array(memory.buffer);
  const addresses = route.flat().map((index) => index * width.size);
  words.set(addresses, ROUTE_ADDRESS / 4);
  const module = new WebAssembly.Module(context.builder.encodeModule(body, []));
  expect(new WebAssembly.Instance(module, { host: { memory } }).exports.run()).toBe(Status.OutOfSteps);
  return words[Report.Steps];
}

const base = fc.integer({ min: 1, max: 100_000_000 });
const rate = fc.integer({ min: 1, max: 2000 });
const allowance = fc.oneof(
  fc.record({ base, perUnit: rate, cap: fc.constant(Infinity), savedPerUnit: rate }),
  fc.record({ base, perUnit: rate, cap: fc.oneof(base, fc.constant(Infinity)), savedPerUnit: fc.constant(0) }),
);
const units = fc.integer({ min: 0, max: 10_000 });
const route = fc.array(fc.tuple(units, units), { minLength: 1, maxLength: 80, size: 'max' }).map((moves) => {
  let start = 0;
  return moves.map(([onward, ahead]) => {
    start += onward;
    return [start, start + ahead];
  });
});

test.each([false, true])('compiled code (wide: %s) stops a search after as many steps as the interpreter', (wide) => {
  const stopsAlike = (allowance, route) => {
    expect(stepsByEmittedCode(allowance, route, new Width(wide))).toBe(stepsByBudget(allowance, route));
  };
  fc.assert(fc.property(allowance, route, stopsAlike), { seed: 25 });
});
