/** Parts of patterns. Each carries a way to write text that it probably matches; the JDK alone says whether it does. */
import type { Random } from '../random.js';

export interface Piece {
  readonly source: string;
  readonly sample: () => string;
}

/** A pattern, and a supply of inputs that suit it. */
export interface Subject {
  readonly pattern: string;
  readonly flags: number;
  readonly input: () => string;
}

/** Splits at spaces. Escapes stay as written. */
export function words(strings: TemplateStringsArray): string[] {
  return strings.raw[0].trim().split(/\s+/);
}

export function escaped(text: string): string {
  return text.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&');
}

export function literal(text: string): Piece {
  return { source: escaped(text), sample: () => text };
}

export function zeroWidth(source: string): Piece {
  return { source, sample: () => '' };
}

export function sequence(...items: Piece[]): Piece {
  return {
    source: items.map((item) => item.source).join(''),
    sample: () => items.map((item) => item.sample()).join(''),
  };
}

export function alternation(random: Random, alternatives: readonly Piece[]): Piece {
  return {
    source: alternatives.map((item) => item.source).join('|'),
    sample: () => random.pick(alternatives).sample(),
  };
}

export function group(opening: string, body: Piece): Piece {
  return { source: `${opening}${body.source})`, sample: body.sample };
}

/** Samples stop growing here, as nested counts multiply. */
const LONGEST_REPEAT = 400;

export function repeated(random: Random, body: Piece, quantifier: string, least: number, most: number): Piece {
  const sample = (): string => {
    let text = '';
    for (let count = random.between(least, most); count > 0 && text.length < LONGEST_REPEAT; count--) {
      text += body.sample();
    }
    return text;
  };
  return { source: body.source + quantifier, sample };
}

/** One small edit, which turns a match into a near miss. */
export function mutated(random: Random, text: string, alphabet: readonly string[]): string {
  const at = random.below(text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  return random.weighted([
    [2, () => before + random.pick(alphabet) + after],
    [2, () => before + random.pick(alphabet) + after.slice(1)],
    [2, () => before + after.slice(1)],
    [2, () => before],
    [1, () => before + after.slice(0, 2) + after],
    [
      1,
      () =>
        before + String.fromCharCode((after.charCodeAt(0) || 0) ^ random.pick([1, 0x20, 0x80, 0x100])) + after.slice(1),
    ],
  ]);
}

export function recased(random: Random, text: string): string {
  return Array.from(text, (character) => (random.chance(0.5) ? character.toUpperCase() : character.toLowerCase())).join(
    '',
  );
}
