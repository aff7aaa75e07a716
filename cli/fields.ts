/** What `extract` and `parse` share: the flags for fields and rows, and the account of records that did not match. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { shown } from '../logs/base/quoting.js';
import type { ExtractOptions, FieldType, LogSummary } from '../logs/index.js';
import { STDOUT, say, takesColor } from './messages.js';
import type { RecordFlags } from './options.js';

type SameName = 'format' | 'header' | 'formulaGuard' | 'locale' | 'shape' | 'timeFormat' | 'zone' | 'year';

export interface FieldFlags extends RecordFlags, Pick<ExtractOptions, SameName | 'withSource' | 'stripAnsi'> {
  type?: Record<string, FieldType>;
  unmatched?: string;
}

export function addFieldFlags(command: Command): Command {
  const types = 'int, long, float, double, boolean, time, json or logfmt';
  const shape = new Option('--shape <shape>', "nest and convert the fields as Logstash's grok filter does");
  return command
    .addOption(new Option('--format <format>', 'the output format').choices(['jsonl', 'csv', 'tsv']).default('jsonl'))
    .option('--header', 'begin CSV or TSV with the field names (default, unless --byte-range starts past 0)')
    .option('--no-header', 'leave the field names out')
    .option('--no-formula-guard', "do not put ' before a cell that a spreadsheet would run as a formula")
    .option('--type <name:type>', `convert a field to ${types}; repeatable`, addType)
    .option('--locale <tag>', 'how the numbers are written, such as de-DE (default: as in 1,234.5)')
    .option('--time-format <pattern>', "how times are written, in the letters of Java's DateTimeFormatter")
    .option('--zone <zone>', 'the zone of times that have none, such as UTC, +02:00 or Europe/Paris')
    .option('--year <year>', "the first record's year, if times have none (default: by the file's age)", year)
    .option('--with-source', "add each record's file and line")
    .option('--strip-ansi', 'drop terminal control sequences before matching')
    .addOption(shape.choices(['logstash']))
    .option('--unmatched <file>', 'write the records that did not match there');
}

export function fieldOptions(flags: FieldFlags) {
  const { format, header, formulaGuard, type: types, locale, shape, unmatched } = flags;
  const { timeFormat, zone, year, withSource, stripAnsi } = flags;
  const color = flags.output === undefined && takesColor(STDOUT);
  const rows = { format, header, formulaGuard, color, shape, unmatched };
  return { ...rows, types, locale, timeFormat, zone, year, withSource, stripAnsi };
}

/** @param ifNoneMatched What to suggest then, in place of --unmatched. */
export function reportRecords(summary: LogSummary, flags: FieldFlags, ifNoneMatched?: string): void {
  const { matched, unmatched, errors, firstUnmatched, outputClosed } = summary;
  const total = matched + unmatched;
  if (outputClosed || (flags.output !== undefined && errors > 0)) return;
  if (total + errors === 0 && !flags.follow && flags.byteRange === undefined) say('the input is empty');
  if (firstUnmatched === null) return;
  const count = `${unmatched} of ${total} ${total === 1 ? 'record' : 'records'} did not match`;
  const place = `${unmatched === 1 ? 'at' : 'the first at'} ${shown(firstUnmatched.input)}:${firstUnmatched.line}`;
  const keptIn = flags.unmatched;
  const advice = keptIn !== undefined ? `kept in ${shown(keptIn)}` : '--unmatched FILE keeps such records';
  say(`${count}, ${place} (${(matched === 0 && ifNoneMatched) || advice})`);
}

/** A field's name may itself hold a colon. */
function addType(text: string, earlier: Record<string, FieldType> = {}): Record<string, FieldType> {
  const colon = text.lastIndexOf(':');
  if (colon < 1) throw new InvalidArgumentError('Write it as NAME:TYPE, such as status:int.');
  return { ...earlier, [text.slice(0, colon)]: text.slice(colon + 1) as FieldType };
}

function year(text: string): number {
  if (!/^\d{4}$/.test(text)) throw new InvalidArgumentError('It must have four digits.');
  return Number(text);
}
