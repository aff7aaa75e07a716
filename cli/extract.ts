/** `kopi extract`: its flags, and its account of the records that did not match. */
import type { Command } from 'commander';
import { extract } from '../logs/index.js';
import { addFieldFlags, type FieldFlags, fieldOptions, reportRecords } from './fields.js';
import { addInputFlags, addPatternFlags, addRecordFlags, collect, recordOptions } from './options.js';
import { runFilter } from './run-filter.js';

interface ExtractFlags extends FieldFlags {
  regexp?: string[];
  scan?: boolean;
}

const EXAMPLES = String.raw`
The keys are the named groups; with none, "1", "2" and so on; with no group, "0".

Examples:
  kopi extract '(?<level>WARN|ERROR) (?<message>.*)' app.log
  kopi extract --grok '%{COMBINEDAPACHELOG}' --type bytes:long access.log.gz
  kopi extract --record-start '^\d{4}-' 'ERROR (?<trace>.*)' app.log
  kopi extract -e 'user=(?<user>\w+)' -e 'uid=(?<uid>\d+)' --format csv auth.log
  kopi extract --scan '(?s)<title>(.*?)</title>' page.html
  kopi extract --follow --unmatched odd.log --grok '%{SYSLOGLINE}' /var/log/syslog`;

export function addExtract(program: Command): void {
  const command = program
    .command('extract')
    .description('Print the fields of each record, as JSON Lines, CSV or TSV.')
    .usage('[options] <pattern> [file...]')
    .argument('[pattern]', 'a Java regular expression, searched for in each line')
    .argument('[file...]', 'plain or gzip; none, or -, reads standard input')
    .option('-e, --regexp <pattern>', 'in place of <pattern>; repeatable; the first that matches wins', collect);
  addFieldFlags(addPatternFlags(command)).option('--scan', 'no records: every match in the input, across lines');
  addInputFlags(addRecordFlags(command)).addHelpText('after', EXAMPLES).action(run);
}

async function run(_pattern: unknown, _files: unknown, flags: ExtractFlags, command: Command): Promise<void> {
  const files = [...command.args];
  const patterns = flags.regexp ?? files.splice(0, 1);
  if (patterns.length === 0) command.error("missing required argument 'pattern'");
  const options = { ...recordOptions(flags), ...fieldOptions(flags), scan: flags.scan };
  const summary = await runFilter(files, flags, (inputs, common) =>
    extract(patterns, inputs, { ...options, ...common }),
  );
  if (!flags.scan) reportRecords(summary, flags, '"kopi explain PATTERN LINE" shows why');
}
