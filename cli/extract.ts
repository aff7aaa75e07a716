/** `kopi extract`: its flags, and its account of the records that did not match. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { shown } from '../logs/base/quoting.js';
import { type ExtractOptions, extract, type FieldType, type LogSummary } from '../logs/index.js';
import { STDOUT, say, takesColor } from './messages.js';
import { addInputFlags, addPatternFlags, addRecordFlags, collect, type RecordFlags, recordOptions } from './options.js';
import { runFilter } from './run-filter.js';

interface ExtractFlags extends RecordFlags {
  regexp?: string[];
  format: ExtractOptions['format'];
  header?: boolean;
  formulaGuard: boolean;
  type?: Record<string, FieldType>;
  locale?: string;
  shape?: ExtractOptions['shape'];
  scan?: boolean;
  unmatched?: string;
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
  addPatternFlags(command)
    .addOption(new Option('--format <format>', 'the output format').choices(['jsonl', 'csv', 'tsv']).default('jsonl'))
    .option('--header', 'begin CSV or TSV with the field names (default, unless --byte-range starts past 0)')
    .option('--no-header', 'leave the field names out')
    .option('--no-formula-guard', "do not put ' before a cell that a spreadsheet would run as a formula")
    .option('--type <name:type>', 'convert a field to int, long, double or boolean; repeatable', addType)
    .option('--locale <tag>', 'how the numbers are written, such as de-DE (default: as in 1,234.5)')
    .addOption(
      new Option('--shape <shape>', "nest and convert the fields as Logstash's grok filter does").choices(['logstash']),
    )
    .option('--scan', 'no records: every match in the input, across lines')
    .option('--unmatched <file>', 'write the records that did not match there');
  addInputFlags(addRecordFlags(command)).addHelpText('after', EXAMPLES).action(run);
}

async function run(_pattern: unknown, _files: unknown, flags: ExtractFlags, command: Command): Promise<void> {
  const files = [...command.args];
  const patterns = flags.regexp ?? files.splice(0, 1);
  if (patterns.length === 0) command.error("missing required argument 'pattern'");
  const { format, header, formulaGuard, type: types, locale, shape, scan, unmatched } = flags;
  const options = { ...recordOptions(flags), format, header, formulaGuard, types, locale, shape, scan, unmatched };
  const summary = await runFilter(files, flags, (inputs, common) =>
    extract(patterns, inputs, { ...options, ...common, color: flags.output === undefined && takesColor(STDOUT) }),
  );
  const isWhole = !scan && !flags.follow && flags.byteRange === undefined && !summary.outputClosed;
  if (isWhole && summary.matched + summary.unmatched + summary.errors === 0) say('the input is empty');
  const isDiscarded = flags.output !== undefined && summary.errors > 0;
  if (!isDiscarded) reportUnmatched(summary, unmatched);
}

function reportUnmatched({ matched, unmatched, firstUnmatched, outputClosed }: LogSummary, keptIn?: string): void {
  if (firstUnmatched === null || outputClosed) return;
  const total = matched + unmatched;
  const count = `${unmatched} of ${total} ${total === 1 ? 'record' : 'records'} did not match`;
  const place = `${unmatched === 1 ? 'at' : 'the first at'} ${shown(firstUnmatched.input)}:${firstUnmatched.line}`;
  const advice = keptIn !== undefined ? `kept in ${shown(keptIn)}` : '--unmatched FILE keeps such records';
  say(`${count}, ${place} (${matched === 0 ? '"kopi explain PATTERN LINE" shows why' : advice})`);
}

/** A field's name may itself hold a colon. */
function addType(text: string, earlier: Record<string, FieldType> = {}): Record<string, FieldType> {
  const colon = text.lastIndexOf(':');
  if (colon < 1) throw new InvalidArgumentError('Write it as NAME:TYPE, such as status:int.');
  return { ...earlier, [text.slice(0, colon)]: text.slice(colon + 1) as FieldType };
}
