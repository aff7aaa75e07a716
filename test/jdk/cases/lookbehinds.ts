/** Long lookbehinds, whose starts are cut short at a foreign character or answered by a sweep. */
import { type Case, inRegion, on } from '../case.js';

const PATTERNS = [
  '(?<=(\\w+)=)\\d+',
  '(?<!(\\w+)=)\\d',
  '(?<=(a)|(b)\\w*)\\d|=',
  '(?<=(\\w+)=)\\1',
  '(?<=W.{0,99999})\\d+',
  '(?s)(?<!W.{0,99999})\\w',
  '(?s)(?<=(W).{0,99999}?)\\d',
  '(?<=\\w{1,20000}$)\\s',
  '(?<=(?>(a))\\w*=)\\d|\\s',
  '(?<=\\w{1,9}(?==)=)\\d',
];
const TEXTS = ['ab=1 2 b3 c=c', 'W a\n4 W\u{10400}=5\n'];

export const lookbehinds: readonly Case[] = [
  ...PATTERNS.flatMap((pattern) => TEXTS.map((text) => on(pattern, text))),
  inRegion('(?<=(\\w+)=)\\d', 'ab cd=12', 4, 7),
];
