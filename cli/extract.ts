/** `kopi extract`: its flags, and its account of the records that did not match. */
import type { Command } from 'commander';
import { extract } from '../logs/index.js';
import { addFieldFlags, type FieldFlags, fieldOptions, reportRecords } from './fields.js';
import { addInputFlags, addPatternFlags, addRecordFlags, collect, recordOptions } from './options.js';
import { runFilter } from './run-filter.js';

interface ExtractFlags extends FieldFlags {
  regexp?: string[];
  regexpFile?: string[];
  withPattern?: boolean;
  scan?: boolean;
}

const EXAMPLES = String.raw`
The keys are the named groups; with none, "1", "2" and so on; with no group, "0".

Examples:
  kopi extract '(?<level>WARN|ERROR) (?<message>.*)' app.log
  kopi extract --grok '%{COMBINEDAPACHELOG}' --type bytes:long access.log.gz
  kopi extract --record-start '^\d{4}-' 'ERROR (?<trace>.*)' app.log
  kopi extract -e 'user=(?<user>\w+)' -e 'uid=(?<uid>\d+)' --format csv auth.log
  kopi extract --regexp-file rules.txt --with-pattern app.log
  kopi extract --scan '(?s)<title>(.*?)</title>' page.html
  kopi extract --follow --unmatched odd.log --grok '%{SYSLOGLINE}' /var/log/syslog`;

export function addExtract(program: Command): void {
  const command = program
    .command('extract')
    .description('Print the fields of each record, as JSON Lines, CSV or TSV.')
    .usage('[options] <pattern> [file...]')
    .argument('[pattern]', 'a Java regular expression, searched for in each line')
    .argument('[file...]', 'plain or gzip; none, or -, reads standard input')
    .option('-e, --regexp <pattern>', 'in place of <pattern>; repeatable; the first that matches wins', collect)
    .option('--regexp-file <file>', 'the same, with a pattern on each line; repeatable; they follow any -e', collect)
    .option('--with-pattern', 'add the number of the pattern that matched; for one file, its line');
  addFieldFlags(addPatternFlags(command)).option('--scan', 'no records: every match in the input, across lines');
  addInputFlags(addRecordFlags(command)).addHelpText('after', EXAMPLES).action(run);
}

async function run(_pattern: unknown, _files: unknown, flags: ExtractFlags, command: Command): Promise<void> {
  const files = [...command.args];
  const { regexp, regexpFile, withPattern, scan } = flags;
  const patterns = regexp ?? (regexpFile === undefined ? files.splice(0, 1) : []);
  if (patterns.length === 0 && regexpFile === undefined) command.error("missing required argument 'pattern'");
  const options = { ...recordOptions(flags), ...fieldOptions(flags), regexpFile, withPattern, scan };
  const summary = await runFilter(files, flags, (inputs, common) =>
    extract(patterns, inputs, { ...options, ...common }),
  );
  if (!scan) reportRecords(summary, flags, '"kopi explain PATTERN LINE" shows why');
}
