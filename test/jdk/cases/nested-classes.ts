/** Classes inside classes, long enough that the parser puts off joining them. */
import { type Case, on } from '../case.js';

/** Forty characters with gaps between them. */
const scattered = (first: number): string =>
  String.fromCharCode(...Array.from({ length: 40 }, (_, i) => first + 2 * i));
const [A, B, C] = [0x100, 0x101, 0x140].map(scattered);
const TEXT = 'xy\u0100\u0101\u0140\u0141\u014f\u0150\u0151\u018e\u018f';

export const nestedClasses: readonly Case[] = [
  `[x[${A}[${C}]]]`,
  `[[[${C}]${B}]y]`,
  `[^x[[${A}]]]`,
  `[${B}[^${A}[${C}]]]`,
  `[[${A}][${B}]&&[[${C}]x]]`,
  `[x[${A}]&&${B}[${C}]]`,
  `[x[${B}][[${C}]]&&]`,
  `[[x[${A}]&&[^${C}]]y]`,
  `[[^x]&&[^${A}]&&[^${C}]&&[^y]]`,
  `[[${A}${B}]&&[^${C}]&y&&[^${B}]&&]`,
  `[xy&&&&[^y]&${C}]`,
].map((pattern) => on(pattern, TEXT));
