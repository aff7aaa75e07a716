/** Quantifiers: one instruction for a run of a set, one choice for `?`, and a loop for all others. */
import type { CharSet, Repeat } from '../syntax/tree.js';
import type { Compiler } from './compile.js';
import { compileLoop, emitChoice } from './compile-loop.js';
import { Op, RunFlag } from './instructions.js';
import { Surroundings } from './surroundings.js';

export function compileRepeat(compiler: Compiler, node: Repeat, around: Surroundings): void {
  const { body } = node;
  if (body.kind === 'set') compileRun(compiler, node, body);
  else if (node.max > 0) {
    const inside = around | Surroundings.Avoidable | (body.kind === 'group' ? Surroundings.Forgetful : 0);
    if (node.loop === 'optional') compileOptional(compiler, node, inside);
    else compileLoop(compiler, node, around, inside);
  }
  compiler.out.join();
}

function compileRun({ out, options }: Compiler, node: Repeat, body: CharSet): void {
  const flags =
    (node.greed === 'lazy' ? RunFlag.Lazy : 0) |
    (node.greed === 'possessive' ? RunFlag.Possessive : 0) |
    (body.byCodePoint ? RunFlag.ByCodePoint : 0) |
    (node.loop === 'run' ? RunFlag.Plain : 0) |
    (node === options.leadingRun ? RunFlag.Leading : 0);
  const point = out.scope.kind === 'lookBehind' ? -1 : out.addPoint();
  out.emit(Op.Run, out.addSet(body.set), node.min, node.max, flags, point);
}

function compileOptional(compiler: Compiler, node: Repeat, inside: Surroundings): void {
  const markBeforeChoice = node.greed === 'possessive' ? compiler.mark() : -1;
  const leave = emitChoice(compiler.out, node);
  if (markBeforeChoice >= 0) compiler.atomically(node.body, inside, markBeforeChoice);
  else if (node.body.kind === 'group') compiler.node(node.body, inside);
  else compiler.atomically(node.body, inside, compiler.mark());
  compiler.out.land(leave);
}
