/** Compiles a format's patterns, each when it is first needed: most records of a log match its first. */
import { type Matcher, Pattern } from '../../engine/internal.js';
import type { Field } from '../fields/field.js';
import { literal } from '../fields/time/time-format.js';
import { Grok } from '../grok/grok.js';
import type { Format } from './format.js';
import { anyOf } from './fragments.js';

/** @internal */
export interface RecordPattern {
  readonly pattern: Pattern;
  readonly fields: readonly Field[];
}

/** Enough for the built-in formats and many learned ones. A log's headers could otherwise fill the memory. */
const MOST_CACHED = 256;
const cache = new Map<string, RecordPattern>();
const regexes = new Map<string, Pattern>();

/** For the regexes that look at samples. A run over many files asks for the same ones again and again. */
export function matcherFor(regex: string): Matcher {
  const pattern = regexes.get(regex) ?? Pattern.compile(regex);
  if (regexes.size === MOST_CACHED) regexes.clear();
  regexes.set(regex, pattern);
  return pattern.matcher('');
}

/** @internal */
export function compileRecordPattern(source: string, maxSteps?: number): RecordPattern {
  const key = `${maxSteps} ${source}`;
  let compiled = cache.get(key);
  if (compiled === undefined) {
    const { pattern, fields } = Grok.compile(`\\A(?:${source})`, { flags: Pattern.DOTALL, maxSteps });
    compiled = { pattern, fields };
    if (cache.size === MOST_CACHED) cache.clear();
    cache.set(key, compiled);
  }
  return compiled;
}

export function allPatterns({ patterns, fallbacks = [] }: Format): string[] {
  return [...patterns, ...fallbacks];
}

/** What the first line of a record matches, or undefined if every line is a record. */
export function startOf(format: Format): string | undefined {
  if (format.singleLine) return undefined;
  const { start, remark } = format;
  return anyOf([
    ...(start === undefined ? allPatterns(format) : [start]),
    ...(remark === undefined ? [] : [literal(remark)]),
  ]);
}
