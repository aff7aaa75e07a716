/** A program as text, for people to read. */

import { UNBOUNDED } from '../syntax/tree.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import {
  ASSERTIONS,
  FOLDINGS,
  LookFlag,
  nextInstruction,
  OPERANDS,
  Op,
  type Program,
  RunFlag,
} from './instructions.js';

const MOST_RANGES_SHOWN = 6;
/** A line is a tree of strings until it is joined, and millions of those keep the garbage collector busy for seconds. */
const LINES_PER_PIECE = 256;

function showCodePoint(codePoint: number): string {
  const plain = codePoint >= 0x20 && codePoint < 0x7f;
  if (!plain) return `\\x{${codePoint.toString(16)}}`;
  const character = String.fromCharCode(codePoint);
  return '\\[]^-'.includes(character) ? `\\${character}` : character;
}

export function showSet(set: CodePointSet): string {
  const negated = 2 * set.size > CodePointSet.ALL.size;
  const { bounds } = negated ? set.complement() : set;
  if (negated && bounds.length === 0) return '[any]';
  const shown = new CodePointSet(bounds.slice(0, 2 * MOST_RANGES_SHOWN))
    .ranges()
    .map(([first, last]) => (first === last ? showCodePoint(first) : `${showCodePoint(first)}-${showCodePoint(last)}`));
  const hidden = bounds.length / 2 - MOST_RANGES_SHOWN;
  const rest = hidden > 0 ? ` and ${hidden} more ranges` : '';
  return `[${negated ? '^' : ''}${shown.join('')}${rest}]`;
}

function showOperand(showSetAt: (index: number) => string, op: Op, name: string, value: number): string {
  if (name === 'unit') return `'${showCodePoint(value)}'`;
  if (name === 'set') return showSetAt(value);
  if (name === 'target') return `-> ${value}`;
  if (name === 'verify') return `verify -> ${value}`;
  if (name === 'register') return `r${value}`;
  if (name === 'assertion') return ASSERTIONS[value];
  if (name === 'folding') return `folding=${FOLDINGS[value]}`;
  if (name === 'point' || name === 'inLiteral') return '';
  if (name === 'flags' && op === Op.Run) {
    return value & RunFlag.Lazy ? 'lazy' : value & RunFlag.Possessive ? 'possessive' : 'greedy';
  }
  if (name === 'flags') return ['ahead', 'not ahead', 'behind', 'not behind'][value & ~LookFlag.Costly];
  return `${name}=${value === UNBOUNDED ? 'any' : value}`;
}

export function listing({ code, sets }: Program): string {
  // A long program has the same few sets over and over.
  const shown = new Map<CodePointSet, string>();
  const showSetAt = (index: number): string => {
    const text = shown.get(sets[index]) ?? showSet(sets[index]);
    shown.set(sets[index], text);
    return text;
  };
  const pieces: string[] = [];
  for (let pc = 0; pc < code.length; ) {
    const lines: string[] = [];
    for (; pc < code.length && lines.length < LINES_PER_PIECE; pc = nextInstruction(code, pc)) {
      const op: Op = code[pc];
      let line = `${String(pc).padStart(5)}  ${Op[op]}`;
      let at = pc;
      for (const name of OPERANDS[op]) {
        const operand = showOperand(showSetAt, op, name, code[++at]);
        if (operand !== '') line += ` ${operand}`;
      }
      lines.push(line);
    }
    pieces.push(lines.join('\n'));
  }
  return pieces.join('\n');
}
