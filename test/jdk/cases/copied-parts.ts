/** Nested counts, and nested loops that can be empty, on both sides of the size at which an NFA stops writing them out. */
import { type Case, on } from '../case.js';

const nest = (depth: number, open: string, core: string, close: string): string =>
  open.repeat(depth) + core + close.repeat(depth);

/** Makes each copy large. The JDK would run away on a nest that was deep enough by itself. */
const LONG = 'x\\d{1000}y\\d{1000}';

const PATTERNS = [
  ...[2, 5].flatMap((depth) => [
    `${nest(depth, '(?:b|', `a?|${LONG}`, ')*')}c`,
    `${nest(depth, '(?:', `^|a|${LONG}`, ')*?d?')}c`,
    nest(depth, '(?:b?(?:', `|a|${LONG}`, '))+'),
  ]),
  `(?:${nest(200, '(?:\\d?', 'a', '|b)?')})*c`,
  '(?:(?:a|bc){1,500}d){2,500}',
  '(?:(?:^|a){2,500}?c){1,500}',
];

export const copiedParts: readonly Case[] = PATTERNS.flatMap((pattern) =>
  ['ac', '-bc', 'adcd', '-'].map((text) => on(pattern, text)),
);
