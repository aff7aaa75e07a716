/**
 * Java compares the names of properties and characters in `String.toUpperCase` form, so `\p{Isaßigned}` is
 * `\p{IsAssigned}`. All such names are ASCII, so only the mappings that end in ASCII matter.
 */
import { toUpperCase } from './case.js';

const EXPANSIONS: Readonly<Record<string, string>> = {
  ß: 'SS',
  ﬀ: 'FF',
  ﬁ: 'FI',
  ﬂ: 'FL',
  ﬃ: 'FFI',
  ﬄ: 'FFL',
  ﬅ: 'ST',
  ﬆ: 'ST',
};

export function upperCaseName(name: string): string {
  let upperCase = '';
  for (let i = 0; i < name.length; i++) {
    upperCase += EXPANSIONS[name[i]] ?? String.fromCharCode(toUpperCase(name.charCodeAt(i)));
  }
  return upperCase;
}
