/** Anchors and word boundaries. `interpreter/assertions.ts` says what they mean. */

import { LINE_TERMINATORS, SURROGATES } from '../../analysis/measure.js';
import { CR, LF } from '../../base/units.js';
import { ASSERTIONS } from '../../bytecode/instructions.js';
import { nonSpacingMark, word } from '../../unicode/classes.js';
import type { Context } from './context.js';
import { type Code, Label } from './encoder.js';
import { Host } from './host.js';
import { isMember } from './membership.js';
import {
  add,
  and,
  block,
  call,
  either,
  eq,
  ge,
  gt,
  isZero,
  jump,
  jumpIf,
  load8,
  lt,
  ne,
  or,
  select,
  set,
  shrUnsigned,
  sub,
  when,
  whenAll,
  xor,
} from './opcodes.js';
import { Bounds } from './protocol.js';
import { tableAddress } from './tables.js';

/** In the table of word characters: this unit alone does not decide. */
const ASK_HOST = 2;

export function emitAssertion(context: Context, assertion: number): Code {
  const { position, fail, width, base } = context;
  const anchoring = and(context.bounds, Bounds.Anchoring);
  const start = select(anchoring, context.from, base);
  const end = select(anchoring, context.to, context.textEnd);
  const type = ASSERTIONS[assertion];
  const unix = type.startsWith('unix');
  const require = (condition: Code): Code => jumpIf(fail, isZero(condition));
  const before = width.load(sub(position, width.size));
  const here = width.load(position);
  const endsLine = (unit: Code): Code => {
    if (unix) return eq(unit, LF);
    const splitsCrLf = and(and(eq(before, CR), eq(here, LF)), gt(position, base));
    return and(isMember(LINE_TERMINATORS.intersect(width.units), unit, width), isZero(splitsCrLf));
  };
  switch (type) {
    case 'inputStart':
      return require(eq(position, start));
    case 'inputEnd':
      return [require(eq(position, end)), context.noteEnd(position)];
    case 'lineStart':
    case 'unixLineStart':
      return unless(
        [lt(position, context.to), gt(position, base), eq(before, LF)],
        context.noteEnd(position),
        require(ne(position, end)),
        when(gt(position, start), require(endsLine(before))),
      );
    case 'lineEnd':
    case 'unixLineEnd': {
      const inside = lt(position, context.to);
      const general = either(lt(position, end), require(endsLine(here)), context.noteEnd(position));
      return unless([inside, eq(here, LF), ne(before, CR)], unix ? general : unless([inside, eq(here, CR)], general));
    }
    case 'lastLineEnd':
    case 'unixLastLineEnd': {
      const holds = new Label();
      const isFinalCrLf = and(
        eq(add(position, 2 * width.size), end),
        and(eq(here, CR), eq(width.load(position, 1), LF)),
      );
      return [
        block(
          holds,
          jumpIf(holds, ge(position, end)),
          unix ? [] : jumpIf(holds, isFinalCrLf),
          require(and(eq(add(position, width.size), end), endsLine(here))),
        ),
        context.noteEnd(end),
      ];
    }
    case 'previousMatchEnd':
      return require(eq(context.indexOf(position), context.previousEnd));
    default:
      return emitWordBoundary(context, assertion);
  }
}

/** Skips `body` in the usual case, which is that all the conditions hold. */
function unless(conditions: readonly Code[], ...body: Code[]): Code {
  const done = new Label();
  return block(done, whenAll(conditions, jump(done)), body);
}

function emitWordBoundary(context: Context, assertion: number): Code {
  const { position, low, high, unit, width, lookFrom, lookTo, fail, fuel } = context;
  const type = ASSERTIONS[assertion];
  const table = wordTable(width.wide, type.toLowerCase().includes('unicode'));
  const kindAt = (address: Code): Code => load8(width.load(address), table);
  const decide = jumpIf(fail, type.startsWith('not') ? xor(low, high) : eq(low, high));
  const prepare = [
    set(low, select(gt(position, lookFrom), kindAt(sub(position, width.size)), 0)),
    set(high, select(lt(position, lookTo), kindAt(position), 0)),
    context.noteEnd(position),
  ];
  if (!width.wide) return [prepare, decide];
  const [from, to, index] = [lookFrom, lookTo, position].map((address) => context.indexOf(address));
  const askHost = [
    set(unit, call(Host.Boundary, context.base, context.textEnd, from, to, assertion, index)),
    set(fuel, sub(fuel, shrUnsigned(unit, 1))),
    jumpIf(fail, isZero(and(unit, 1))),
  ];
  return [prepare, either(lt(or(low, high), ASK_HOST), decide, askHost)];
}

function wordTable(wide: boolean, unicode: boolean): number {
  if (!wide) return tableAddress('word', 256, (table) => table.set(word(false).asciiTable()));
  return tableAddress(`wide word ${unicode}`, 0x10000, (table) => {
    for (const [first, last] of word(unicode).ranges()) table.fill(1, first, last + 1);
    const undecided = unicode ? SURROGATES : SURROGATES.union(nonSpacingMark());
    for (const [first, last] of undecided.ranges()) table.fill(ASK_HOST, first, last + 1);
  });
}
