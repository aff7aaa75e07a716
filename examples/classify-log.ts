/** Sorts the lines of a log into kinds of event. Run: npx tsx examples/classify-log.ts examples/app.log */
import { readFileSync } from 'node:fs';
import { PatternSet } from 'kopi-regex';

// The first rule that is found in a line wins, so the general ones come last.
const rules = Object.entries({
  order: String.raw`Order (?<detail>\d++) placed by`,
  payment: String.raw`Order (?<detail>\d++) paid$`,
  retry: String.raw`(?i)retrying order (?<detail>\d++)`,
  stock: String.raw`Only \d++ left of "(?<detail>[^"]++)"`,
  exception: String.raw`^(?:\w++\.)++(?<detail>\w+(?:Exception|Error))\b`,
  frame: String.raw`^\tat .*\((?<detail>[^)]++)\)$`,
  problem: ' (?:WARN|ERROR) .*? - (?<detail>.++)',
});
const set = PatternSet.compile(rules.map(([, rule]) => rule));

const log = readFileSync(process.argv[2] ?? new URL('app.log', import.meta.url), 'utf8');
for (const line of log.trimEnd().split(/\r?\n/)) {
  const found = set.first(line);
  console.log(found === null ? 'other' : `${rules[found.index][0]}: ${found.match.group('detail')}`);
}
