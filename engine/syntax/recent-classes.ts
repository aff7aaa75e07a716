/**
 * The rules of a list use the same few classes over and over, and reading `[^;/]` takes as long as reading thirty
 * literal characters. So the latest classes are kept by their text and flags.
 */
import { readClass } from './character-class.js';
import type { PatternCursor } from './pattern-cursor.js';
import type { Members } from './sets.js';

const recent: Map<string, Members> = /* @__PURE__ */ new Map();
const MOST_RECENT = 128;
/** A class that is not read is not counted, which could matter to the limits on a longer pattern. */
const LONGEST_PATTERN = 2048;

/** `readClass`, for a class that is in no other. */
export function readOuterClass(cursor: PatternCursor): Members {
  const { at } = cursor;
  const { origins, length, shown } = cursor.pattern;
  if (origins !== null || length > LONGEST_PATTERN) return readClass(cursor);
  const end = shown.indexOf(']', at) + 1;
  const key = shown.slice(at, end) + cursor.flags;
  const known = recent.get(key);
  if (known !== undefined) {
    cursor.descend();
    cursor.ascend();
    cursor.at = end;
    return known;
  }
  // A union would keep the cursor alive, and with it any text that the pattern was cut from.
  const { set, byCodePoint } = readClass(cursor);
  const members = { set, byCodePoint };
  // Otherwise the first `]` did not close it, or reading it may have had an effect that the key would not repeat.
  if (cursor.at === end && !cursor.usesAngleProperty) {
    if (recent.size === MOST_RECENT) recent.clear();
    recent.set(key, members);
  }
  return members;
}
