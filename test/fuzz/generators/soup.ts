/** Runs of syntax fragments with no regard for grammar: most of the error messages, and the oddities that compile. */
import type { Random } from '../random.js';
import { someAlphabet } from './alphabets.js';
import { PREDEFINED, PROPERTIES } from './characters.js';
import { mutated, type Subject, words } from './pieces.js';
import { everyConstruct, someFlags } from './structured.js';

const COMMON = [...words`a a b c 1 ( ( ) ) ) [ ] ] | * + ? . ^ $ - { } , (?: {2} {1,2} \1 (a) [a]`, ' '];

const RARE = [
  ...words`
    (? (?= (?! (?<= (?<! (?> (?< (?<n> (?<n1> (?<1 (?i) (?x) (?-x) (?x: (?i (?- (?iu) (?U) (?c) (?d) (?m) (?s: (?# (?P<n> (?$ (?@ (?)
    > < : = ! # & && [^ {0} {1} {0,1} {2,} {,2} {2,1} {1, {2147483647} {2147483648} {0,2147483647} {99999999999} *? ++ ?? 0 7 8 9
    \ \\ \Q \E \Q\E \0 \07 \0377 \0400 \08 \2 \9 \10 \11 \x \x4 \x41 \x{ \x{41} \x{} \x{110000} \x{10400} \x{d801}
    \u \u00 \u0061 \ud801 \udc00 \c \cA \c? \k \k< \k<n> \N \N{ \N{SPACE} \N{nothing} \p \P \p{ \p{} \pL \p{Is \p{In \p{sc= \p{a=b} \p{^L}
    \b \B \b{g} \b{ \b{w} \A \G \Z \z \R \X \a \e \f \n \r \t \y \i \l \L \U \g \o \C \K \- \] \[ \& \# [:alpha:] g n L`,
  ...PREDEFINED,
  ...['\n', '\r', '\t', '\0', '\x85', '\u2028', '\\ ', '\xe9', 'e\u0301', '\u0301', '\u{10400}', '\ud801', '\udc00'],
];

const IN_CLASS = [
  ...words`a a b c d z A a-c b-d A-z - - ^ & && && [ [^ ] ] [a] [^b] [b-c] \d \w \W \v \p{L} \P{Lu} \Q \E \- \] \x62 \b \R \1 # .`,
  ...[' ', '\n', '\xe9', '\xff', '\u0100', '\u212a', 'k', '\u{10400}', '\ud801', '\udc00'],
];

function subject(random: Random, pattern: string, flags: number): Subject {
  const alphabet = [...pattern.replace(/[\\()?]/g, ''), ...'aabcd1A ', ...someAlphabet(random)];
  const input = (): string =>
    random.chance(0.2) ? mutated(random, pattern.replace(/\\[QE]?/g, ''), alphabet) : random.text(alphabet, 0, 10);
  return { pattern, flags, input };
}

export function fragments(random: Random): Subject {
  const property = (): string => `\\p{${mutated(random, random.pick(PROPERTIES), [...'_ -=aI'])}}`;
  const fragment = (): string =>
    random.weighted([
      [20, () => random.pick(COMMON)],
      [20, () => random.pick(RARE)],
      [1, property],
    ]);
  return subject(random, random.list(1, random.pick([3, 5, 9]), fragment).join(''), someFlags(random));
}

export function classFragments(random: Random): Subject {
  const pattern = `${random.pick(['[', '[', '[^'])}${random.text(IN_CLASS, 1, 7)}]${random.pick(['', '', '+', ']'])}`;
  return subject(random, pattern, someFlags(random));
}

/** A well-formed pattern with a fragment or two dropped in, which reaches errors deep inside. */
export function damaged(random: Random): Subject {
  const whole = everyConstruct(random);
  let { pattern } = whole;
  for (let edits = random.between(1, 2); edits > 0; edits--) {
    pattern = mutated(random, pattern, random.pick([COMMON, RARE, [' ', '#\n']]));
  }
  return { ...whole, pattern };
}
