/** `kopi tokens`. */
import type { Command } from 'commander';
import { type TokenOptions, tokens } from '../logs/index.js';
import { addInputFlags, type InputFlags } from './options.js';
import { runFilter } from './run-filter.js';

type TokenFlags = InputFlags & Pick<TokenOptions, 'delimiter' | 'locale' | 'json'>;

const EXAMPLES = String.raw`
Examples:
  kopi tokens book.txt | sort | uniq -c
  kopi tokens --delimiter ',|\R' table.csv
  echo '1.234,5 kg' | kopi tokens --locale de-DE`;

export function addTokens(program: Command): void {
  const command = program
    .command('tokens')
    .description("Print the tokens that Java's Scanner finds, one a line.")
    .argument('[file...]', 'plain or gzip; none, or -, reads standard input')
    .option('-d, --delimiter <pattern>', 'what lies between tokens (default: white space)')
    .option('--locale <tag>', 'print the numbers of this locale in plain form: 1.234,5 in de-DE as 1234.5')
    .option('--json', 'print each token as a JSON string');
  addInputFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], flags: TokenFlags) => {
      const { delimiter, locale, json } = flags;
      await runFilter(files, flags, (inputs, common) => tokens(inputs, { ...common, delimiter, locale, json }));
    });
}
