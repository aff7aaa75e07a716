/** Gathers the user's definitions by name. None is parsed until it is used, so one bad line spoils no other. */
import { wrongType } from '../../engine/internal.js';

/**
 * The text of pattern files (`NAME pattern` on each line), an object from name to pattern, or a list of either.
 * Where a name is defined twice, the later definition wins.
 */
export type GrokDefinitions =
  string | Readonly<Record<string, string>> | readonly (string | Readonly<Record<string, string>>)[];

/** White space at the end of a line belongs to the pattern, as in Logstash. */
function* definitionsInFile(text: string): Iterable<[name: string, pattern: string]> {
  for (const line of text.replaceAll('\r', '\n').split('\n')) {
    const entry = line.trimStart();
    const gap = entry.replaceAll('\t', ' ').indexOf(' ');
    if (gap > 0 && !entry.startsWith('#')) yield [entry.slice(0, gap), entry.slice(gap).trimStart()];
  }
}

function definitionsIn(part: unknown): Iterable<[name: string, pattern: unknown]> {
  if (typeof part === 'string') return definitionsInFile(part);
  if (part instanceof Map) return part;
  if (typeof part === 'object' && part !== null && !(Symbol.iterator in part)) return Object.entries(part);
  throw wrongType(part, 'definitions', 'the text of a pattern file or an object from name to pattern');
}

export function gatherDefinitions(definitions: GrokDefinitions): Map<string, string> {
  const gathered = new Map<string, string>();
  for (const part of Array.isArray(definitions) ? definitions : [definitions]) {
    for (const [name, pattern] of definitionsIn(part)) {
      if (typeof pattern !== 'string') throw wrongType(pattern, `The definition of ${name}`, 'a string');
      gathered.set(name, pattern);
    }
  }
  return gathered;
}
