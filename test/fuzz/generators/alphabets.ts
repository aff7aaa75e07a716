/** Characters that patterns and inputs are made of. A case draws on few of them, so that its parts meet. */
import type { Random } from '../random.js';

export const LINE_ENDS = ['\n', '\r', '\r\n', '\x85', '\u2028', '\u2029', '\v', '\f'];

const ASCII = [...'aabbcABzZ019__  -.,&^]#\t\\$\0\x1c\x7f'];

/** Each row folds together in some mode, or nearly does. */
const CASE_FAMILIES = [
  'kK\u212a',
  'sS\u017f\xdf\u1e9e',
  'iI\u0130\u0131',
  '\xe9\xc9\xff\u0178',
  '\xb5\u039c\u03bc',
  '\xe5\xc5\u212b',
  '\u03c3\u03c2\u03a3',
  '\u01c4\u01c5\u01c6',
  '\u1f80\u1f88\u0345\u03b9\u1fbe',
  '\u0434\u0414\u1c81',
  '\u{10400}\u{10428}a',
  '@`[{aA',
].map((family) => [...family]);

const MARKS = [
  ...'ae\xe9\xe1\u0301\u0301\u0323\u0300\u0327\xe7\u1eb9\u1ec7\u0302\u0344\u030a\xc5\u212bA\u{1d165}\u{e0100}',
];

const SURROGATES = ['\u{10400}', '\u{1f600}', '\ud801', '\udc00', '\ud83d', '\ude00', '\u{10ffff}', '\uffff', 'a'];

const CLUSTERS = [
  [...'\u{1f468}\u200d\u{1f469}\ufe0f\u{1f3fb}\xa9a'],
  [...'\u{1f1e9}\u{1f1ea}a\u0301'],
  [...'\u1100\u1161\u11a8\uac00\uac01'],
  [...'\u0915\u094d\u0937\u093f\u200d\u0600\r\n'],
];

const OTHERS = [...'\xa0\u2003\u3000\u180e\u0661\uff11\xb2\u4e2d\u0100\u0161\u6100\u203f\xaa\u2160\u0378\u{1d7ce}'];

export function someAlphabet(random: Random): string[] {
  const few = (from: readonly string[], least: number, most: number): string[] =>
    random.list(least, most, () => random.pick(from));
  const theme = (): string[] =>
    random.weighted([
      [6, () => few(ASCII, 2, 4)],
      [3, () => ['\n', ...few(['\r', '\r\n'], 0, 2), ...few(LINE_ENDS, 0, 2)]],
      [3, () => random.pick(CASE_FAMILIES)],
      [2, () => few(MARKS, 3, 6)],
      [3, () => few(SURROGATES, 2, 4)],
      [1, () => random.pick(CLUSTERS)],
      [1, () => few(OTHERS, 1, 3)],
    ]);
  return [...few(['a', 'b'], 1, 2), ...random.list(1, 2, theme).flat()];
}
