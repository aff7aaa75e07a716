/** Grapheme breaks: every code point between characters of every role, and every short sequence of roles. */
import { nextGraphemeBoundary } from '../../../engine/unicode/graphemes.js';
import { type Check, everyCodePoint, spaced, type TableCheck } from './check.js';

const ROLES = [...'a\0\r\n\u0301\u094d\u200d\u0903\u0600\u0915😀🇦\u1100\u1161\u11a8\uac00\uac01'];

/** Between them these tell every two roles apart. */
const NEIGHBOURS = [...'a\r\n\u0301\u0915😀🇦\u1100\u1161\u11a8', '\u0915\u094d', '\u200d😀'];

function sequences(roles: readonly string[], length: number): string {
  let all = [''];
  for (let i = 0; i < length; i++) all = all.flatMap((start) => roles.map((role) => start + role));
  return all.join('\0');
}

function clusters(text: string): number[] {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  const offsets: number[] = [];
  for (let start = 0; start < units.length; start = offsets[offsets.length - 1]) {
    offsets.push(start, nextGraphemeBoundary(units, start, units.length));
  }
  return offsets;
}

function clusterCheck(name: string, texts: (() => string)[]): TableCheck {
  return {
    name: `graphemes: ${name}`,
    sheets: () => texts.map((text) => ({ text: text(), patterns: ['\\X'] })),
    *fromTables() {
      for (const text of texts) yield clusters(text());
    },
  };
}

export function graphemeChecks(): TableCheck[] {
  return [
    clusterCheck(
      'every code point',
      NEIGHBOURS.map((neighbour) => () => spaced(everyCodePoint(), neighbour)),
    ),
    clusterCheck('sequences of roles', [
      () => sequences(ROLES, 5),
      // The roles whose rules look further back than one character.
      () => sequences([...'\u0301\u094d\u200d\u0903\u0600\u0915😀🇦'], 6),
    ]),
  ];
}

export const GRAPHEME_BOUNDARIES: Check = {
  name: 'graphemes: \\b{g}',
  sheets: () => [{ text: sequences(ROLES, 4), patterns: ['\\b{g}', '(?s).+?\\b{g}'] }],
};
