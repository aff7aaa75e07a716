/** Anchors and word boundaries. `interpreter/assertions.ts` says what they mean. */

import { CR, LF } from '../../base/units.js';
import { assertionFacts } from '../../bytecode/instructions.js';
import type { WordBoundary } from '../../syntax/assertions.js';
import { word } from '../../unicode/classes.js';
import { LINE_TERMINATORS, SURROGATES } from '../../unicode/special-sets.js';
import { type WordRule, wordCharacters } from '../../unicode/word-boundary.js';
import type { Context } from './context.js';
import { type Code, Label } from './encoder.js';
import { Host } from './host.js';
import {
  add,
  and,
  block,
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
  sub,
  when,
  whenAll,
  xor,
} from './opcodes.js';
import { CallFlag } from './protocol.js';
import type { Tables } from './tables.js';

/** In the table of word characters: this unit alone does not decide. */
const ASK_HOST = 2;

export function emitAssertion(context: Context, assertion: number): Code {
  const { position, fail, width, base } = context;
  const anchoring = and(context.bounds, CallFlag.Anchoring);
  const start = select(anchoring, context.from, base);
  const end = select(anchoring, context.to, context.textEnd);
  const facts = assertionFacts(assertion);
  const unix = 'unix' in facts && facts.unix;
  const require = (condition: Code): Code => jumpIf(fail, isZero(condition));
  const before = context.load(sub(position, width.size));
  const here = context.load(position);
  const endsLine = (unit: Code): Code => {
    if (unix) return eq(unit, LF);
    const splitsCrLf = and(and(eq(before, CR), eq(here, LF)), gt(position, base));
    return and(context.isMember(width.restrict(LINE_TERMINATORS), unit), isZero(splitsCrLf));
  };
  switch (facts.kind) {
    case 'inputStart':
      return require(eq(position, start));
    case 'inputEnd':
      return [require(eq(position, end)), context.noteEnd(position)];
    case 'lineStart':
      return unless(
        [lt(position, context.to), gt(position, base), eq(before, LF)],
        context.noteEnd(position),
        require(ne(position, end)),
        when(gt(position, start), require(endsLine(before))),
      );
    case 'lineEnd': {
      const inside = lt(position, context.to);
      const general = either(lt(position, end), require(endsLine(here)), context.noteEnd(position));
      return unless([inside, eq(here, LF), ne(before, CR)], unix ? general : unless([inside, eq(here, CR)], general));
    }
    case 'lastLineEnd': {
      const holds = new Label();
      const isFinalCrLf = and(
        eq(add(position, 2 * width.size), end),
        and(eq(here, CR), eq(context.load(position, 1), LF)),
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
    case 'wordBoundary':
      return emitWordBoundary(context, assertion, facts);
    case 'graphemeBoundary':
      throw new Error('Only the interpreter runs \\b{g}');
  }
}

/** Skips `body` in the usual case, which is that all the conditions hold. */
function unless(conditions: readonly Code[], ...body: Code[]): Code {
  const done = new Label();
  return block(done, whenAll(conditions, jump(done)), body);
}

function emitWordBoundary(context: Context, assertion: number, { rule, negated }: WordBoundary): Code {
  const { position, width, lookFrom, lookTo, fail } = context;
  const [wordBefore, wordAfter] = context.temporaries;
  const table = wordTable(context.tables, width.wide, rule);
  const kindAt = (address: Code): Code => load8(context.load(address), table);
  const decide = jumpIf(fail, negated ? xor(wordBefore, wordAfter) : eq(wordBefore, wordAfter));
  const prepare = [
    set(wordBefore, select(gt(position, lookFrom), kindAt(sub(position, width.size)), 0)),
    set(wordAfter, select(lt(position, lookTo), kindAt(position), 0)),
    context.noteEnd(position),
  ];
  if (!width.wide) return [prepare, decide];
  const [from, to, index] = [lookFrom, lookTo, position].map((address) => context.indexOf(address));
  const askHost = context.askHost(Host.Boundary, from, to, assertion, index);
  return [prepare, either(lt(or(wordBefore, wordAfter), ASK_HOST), decide, askHost)];
}

function wordTable(tables: Tables, wide: boolean, rule: WordRule): number {
  if (!wide) return tables.addressOf('word', 256, (table) => table.set(word(false).asciiTable()));
  return tables.addressOf(`wide word ${rule}`, 0x10000, (table) => {
    const { always, ifCarried } = wordCharacters(rule);
    for (const [first, last] of always.ranges()) table.fill(1, first, last + 1);
    for (const [first, last] of SURROGATES.union(ifCarried).ranges()) table.fill(ASK_HOST, first, last + 1);
  });
}
