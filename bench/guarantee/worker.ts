/** Takes a pattern and a file, and prints the median nanoseconds of an extraction with and without the guarantee. */
import { readFileSync } from 'node:fs';
import { Pattern, type PatternOptions } from 'kopi-regex';

const ROUNDS = 600;

const [source, file] = process.argv.slice(2);
const text = readFileSync(file, 'utf8');
// The threshold is not public: it exists for the tests and for this.
const neverMemoize = { memoThreshold: Infinity } as PatternOptions;
const patterns = [{}, neverMemoize].map((options) => Pattern.compile(source, Pattern.MULTILINE, options));

function extract(pattern: Pattern): number {
  const matcher = pattern.matcher(text);
  let characters = 0;
  while (matcher.find()) {
    for (let group = 1; group <= matcher.groupCount(); group++) characters += matcher.group(group)?.length ?? 0;
  }
  return characters;
}

const expected = extract(patterns[0]);
const samples: number[][] = [[], []];
// The two take turns, so that whatever else the machine does falls on both.
for (let round = 0; round < 2 * ROUNDS; round++) {
  const start = performance.now();
  if (extract(patterns[round % 2]) !== expected) throw new Error('The two disagree');
  samples[round % 2].push((performance.now() - start) * 1e6);
}
console.log(...samples.map((times) => times.sort((a, b) => a - b)[ROUNDS / 2]));
