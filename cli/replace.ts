/** `kopi replace`. */
import type { Command } from 'commander';
import { replace } from '../logs/index.js';
import { addInputFlags, addPatternFlags, addRecordFlags, type RecordFlags, recordOptions } from './options.js';
import { runFilter } from './run-filter.js';

const EXAMPLES = String.raw`
Put -- before a pattern or replacement that begins with a dash.

Examples:
  kopi replace 'password=\S+' 'password=***' app.log
  kopi replace '(\d\d)/(\d\d)/(\d{4})' '$3-$1-$2' dates.txt
  kopi replace --grok '%{IP}' 'x.x.x.x' access.log.gz`;

export function addReplace(program: Command): void {
  const command = program
    .command('replace')
    .description("Print each record after Java's replaceAll.")
    .argument('<pattern>', 'a Java regular expression')
    .argument('<replacement>', `$1 and \${name} stand for groups, and \\$ for a dollar sign`)
    .argument('[file...]', 'plain or gzip; none, or -, reads standard input');
  addInputFlags(addRecordFlags(addPatternFlags(command)))
    .addHelpText('after', EXAMPLES)
    .action(async (pattern: string, replacement: string, files: string[], flags: RecordFlags) => {
      const options = recordOptions(flags);
      await runFilter(files, flags, (inputs, common) =>
        replace(pattern, replacement, inputs, { ...options, ...common }),
      );
    });
}
