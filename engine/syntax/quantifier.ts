/** Quantifiers, and the kind of loop that the JDK makes of each, which shows in captures and in backtracking. */
import { CLOSE_BRACE, COMMA, isDigit, OPEN_BRACE, PLUS, QUESTION_MARK, STAR, ZERO } from './characters.js';
import type { PatternCursor } from './pattern-cursor.js';
import { type Greed, type LoopKind, type Node, type Repeat, UNBOUNDED } from './tree.js';

const ILLEGAL_RANGE = 'Illegal repetition range';

export function startsQuantifier(code: number): boolean {
  return code === STAR || code === PLUS || code === QUESTION_MARK || code === OPEN_BRACE;
}

/** At the first character of the quantifier that follows `body`. */
export function readQuantifier(cursor: PatternCursor, body: Node): Repeat {
  const code = cursor.take();
  if (code === QUESTION_MARK) return finish(cursor, body, 0, 1, false);
  if (code !== OPEN_BRACE) return finish(cursor, body, code === PLUS ? 1 : 0, UNBOUNDED, true);

  if (!isDigit(cursor.ahead(0))) {
    cursor.at++;
    throw cursor.error('Illegal repetition');
  }
  const min = readCount(cursor);
  const hasComma = cursor.takeIf(COMMA);
  if (hasComma && cursor.takeIf(CLOSE_BRACE)) return finish(cursor, body, min, UNBOUNDED, true);
  const max = hasComma ? readCount(cursor) : min;
  if (cursor.take() !== CLOSE_BRACE) throw cursor.error('Unclosed counted closure');
  if (max < min) throw cursor.error(ILLEGAL_RANGE);
  return finish(cursor, body, min, max, false);
}

function readCount(cursor: PatternCursor): number {
  let count = 0;
  while (isDigit(cursor.peek())) {
    count = count * 10 + (cursor.take() - ZERO);
    if (count > UNBOUNDED) throw cursor.error(ILLEGAL_RANGE);
  }
  return count;
}

function finish(cursor: PatternCursor, body: Node, min: number, max: number, openEnded: boolean): Repeat {
  let end = cursor.offset();
  let greed: Greed = 'greedy';
  if (cursor.takeIf(QUESTION_MARK)) greed = 'lazy';
  else if (cursor.takeIf(PLUS)) greed = 'possessive';
  if (greed !== 'greedy') end = cursor.offset();
  const loop = min === 0 && max === 1 ? 'optional' : countedLoopKind(body, greed, openEnded);
  return { kind: 'repeat', start: body.start, end, body, min, max, greed, loop };
}

function countedLoopKind(body: Node, greed: Greed, openEnded: boolean): LoopKind {
  if (body.kind === 'set' && greed === 'greedy' && openEnded) return 'run';
  if (body.kind !== 'group' || greed === 'possessive') return 'atomicSteps';
  return isFreeOfChoices(body) ? 'fixedGroup' : 'general';
}

/** As the JDK sees it: `\R` and lookaround hide their choices. Stops at loops already judged, so parsing stays linear. */
function isFreeOfChoices(node: Node): boolean {
  switch (node.kind) {
    case 'alternation':
    case 'canonicalSet':
    case 'grapheme':
      return false;
    case 'sequence':
      return node.items.every(isFreeOfChoices);
    case 'group':
    case 'atomic':
      return isFreeOfChoices(node.body);
    case 'repeat':
      if (node.min !== node.max) return false;
      return node.loop === 'fixedGroup' || (node.loop === 'atomicSteps' && isFreeOfChoices(node.body));
    default:
      return true;
  }
}
