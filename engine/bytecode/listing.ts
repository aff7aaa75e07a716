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

function showCodePoint(codePoint: number): string {
  const plain = codePoint >= 0x20 && codePoint < 0x7f;
  if (!plain) return `\\x{${codePoint.toString(16)}}`;
  const character = String.fromCharCode(codePoint);
  return '\\[]^-'.includes(character) ? `\\${character}` : character;
}

export function showSet(set: CodePointSet): string {
  const negated = 2 * set.size > CodePointSet.ALL.size;
  const ranges = (negated ? set.complement() : set).ranges();
  if (negated && ranges.length === 0) return '[any]';
  const shown = ranges
    .slice(0, MOST_RANGES_SHOWN)
    .map(([first, last]) => (first === last ? showCodePoint(first) : `${showCodePoint(first)}-${showCodePoint(last)}`));
  const rest = ranges.length > MOST_RANGES_SHOWN ? ` and ${ranges.length - MOST_RANGES_SHOWN} more ranges` : '';
  return `[${negated ? '^' : ''}${shown.join('')}${rest}]`;
}

function showOperand(program: Program, op: Op, name: string, value: number): string {
  if (name === 'unit') return `'${showCodePoint(value)}'`;
  if (name === 'set') return showSet(program.sets[value]);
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

export function listing(program: Program): string {
  const { code } = program;
  const lines: string[] = [];
  for (let pc = 0; pc < code.length; pc = nextInstruction(code, pc)) {
    const op: Op = code[pc];
    const operands = OPERANDS[op].map((name, i) => showOperand(program, op, name, code[pc + 1 + i]));
    lines.push(`${String(pc).padStart(5)}  ${[Op[op], ...operands].filter((part) => part !== '').join(' ')}`);
  }
  return lines.join('\n');
}
