/** `kopi explain`. */

import type { Command } from 'commander';
import { Pattern } from '../engine/internal.js';
import { explainPattern, Grok } from '../logs/index.js';
import { MATCHED, NOT_MATCHED } from './messages.js';
import { addPatternFlags, addSearchFlags, type PatternFlags, patternOptions } from './options.js';

const EXAMPLES = String.raw`
Examples:
  kopi explain '(?<id>\d++)\s'
  kopi explain --grok '%{IP:client} %{INT:status}' '10.0.0.1 OK'
  kopi explain --grok '%{COMBINEDAPACHELOG}' "$(sed -n 12p access.log)"`;

export function addExplain(program: Command): void {
  const command = program
    .command('explain')
    .description('Say what a pattern does, and why a text matches it or not.')
    .argument('<pattern>', 'a Java regular expression')
    .argument('[text]', 'shows its groups, or how far it matched and what was expected there');
  addSearchFlags(addPatternFlags(command)).addHelpText('after', EXAMPLES).action(run);
}

function run(source: string, text: string | undefined, given: PatternFlags): void {
  const { grok, definitions, flags, maxSteps, wordBoundary } = patternOptions(given);
  const pattern = grok
    ? Grok.compile(source, { definitions, flags, maxSteps, wordBoundary })
    : Pattern.compile(source, flags, { maxSteps, wordBoundary });
  const account = explainPattern(pattern, text);
  process.stdout.write(`${account}\n`);
  process.exitCode = account.outcome?.matched === false ? NOT_MATCHED : MATCHED;
}
