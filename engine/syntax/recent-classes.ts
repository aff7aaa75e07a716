/**
 * The rules of a list use the same few classes over and over. Reading `[^;/]` takes as long as reading thirty literal
 * characters, and each `[\p{L}\p{N}]` would have hundreds of ranges of its own. So the latest classes are kept by their
 * text and flags.
 */
import { readClass } from './character-class.js';
import { BACKSLASH, CLOSE_BRACKET, OPEN_BRACKET } from './characters.js';
import { CANON_EQ } from './flags.js';
import type { PatternCursor } from './pattern-cursor.js';
import type { Members } from './sets.js';

const recentInAny: Map<string, Members> = /* @__PURE__ */ new Map();
const MOST_RECENT = 128;
/** A class that is not read is not counted. Whether a longer pattern meets a limit must not depend on other patterns. */
const LONGEST_SHARING = 2048;
const LONGEST_CLASS = 256;
/** The same for nesting: no class of that length goes from this depth to the limit. */
const DEEPEST_SHARING = 100;

/** Where the class ends if its brackets pair up plainly, which only reading it can tell. */
function likelyEnd(cursor: PatternCursor): number {
  let length = 1;
  for (let depth = 1; depth > 0 && length < LONGEST_CLASS; length++) {
    const code = cursor.ahead(length);
    if (code === BACKSLASH) length++;
    else if (code === OPEN_BRACKET) depth++;
    else if (code === CLOSE_BRACKET) depth--;
  }
  return Math.min(cursor.length, cursor.at + length);
}

/** `readClass`, for a class that is in no other. */
export function readOuterClass(cursor: PatternCursor): Members {
  const { at, depth } = cursor;
  // Under CANON_EQ, nothing else would repeat the effect that reading `\P` has on where a search starts.
  if (depth > DEEPEST_SHARING || cursor.has(CANON_EQ)) return readClass(cursor);
  const { origins, length, shown, codes } = cursor.pattern;
  if (length > LONGEST_SHARING) cursor.recentClasses ??= new Map();
  const recent = cursor.recentClasses ?? recentInAny;
  const end = likelyEnd(cursor);
  // As text, two surrogates that a `\Q` has kept apart would pass for a pair.
  const key = `${cursor.flags}${origins === null ? shown.slice(at, end) : codes.subarray(at, end).join()}`;
  const known = recent.get(key);
  if (known !== undefined) {
    cursor.at = end;
    return known;
  }
  // A union would keep the cursor alive, and with it any text that the pattern was cut from.
  const { set, byCodePoint } = readClass(cursor);
  const members = { set, byCodePoint };
  // Otherwise it did not end where it seemed to, or reading it may have had an effect that the key would not repeat.
  if (cursor.at === end && !cursor.usesAngleProperty) {
    if (recent.size === MOST_RECENT) recent.clear();
    recent.set(key, members);
  }
  return members;
}
