/** Tiny patterns over short texts of pairs, marks and line ends, for what happens where a text or a region ends. */
import type { Random } from '../random.js';
import { someAlphabet } from './alphabets.js';
import { escaped, type Subject, words } from './pieces.js';
import { someFlags } from './structured.js';

const ATOMS = words`. . (?s:.) \X \X \R \R \w \W \s \S [^a] \p{L} \P{L} (?c:[^a]) (?c:\p{L}) \1 (?i:\1) (?iu:\1)`;
const ASSERTIONS = words`^ $ (?m:^) (?m:$) (?d:$) (?dm:^) (?dm:$) \A \z \Z \G \b \B (?U:\b) \b{g}`;
const OPENINGS = words`( ( ( (?: (?> (?= (?! (?<= (?<= (?<!`;
const QUANTIFIERS = words`? ?? ?+ * *? *+ + +? ++ {2} {0,2} {1,2}? {1,2}+`;

export function edges(random: Random): Subject {
  const alphabet = [...someAlphabet(random), ...random.pick([['\r\n', '\n'], ['\u{10400}'], ['\u0301', ' ']])];
  const terms = (depth: number): string => random.list(1, 2, () => term(depth)).join(random.chance(0.15) ? '|' : '');
  const term = (depth: number): string =>
    random.weighted([
      [4, () => random.pick(ATOMS)],
      [3, () => random.pick(ASSERTIONS)],
      [3, () => escaped(random.text(alphabet, 1, 2))],
      [2 * depth, () => `${random.pick(OPENINGS)}${terms(depth - 1)})`],
    ]) + (random.chance(0.3) ? random.pick(QUANTIFIERS) : '');
  const flags = random.chance(0.3) ? someFlags(random) : 0;
  return { pattern: terms(2), flags, input: () => random.text(alphabet, 0, 6) };
}
