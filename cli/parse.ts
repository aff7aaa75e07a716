/** `kopi parse`: its flags, and its word on the format that it chose. */
import type { Command } from 'commander';
import { shown } from '../logs/base/quoting.js';
import { type FormatChoice, parse } from '../logs/index.js';
import { addFieldFlags, type FieldFlags, fieldOptions, reportRecords } from './fields.js';
import { say } from './messages.js';
import { addInputFlags, addRecordFlags } from './options.js';
import { runFilter } from './run-filter.js';

interface ParseFlags extends FieldFlags {
  as?: string;
  layout?: string;
}

const EXAMPLES = `
Each record has time, level and message, and then the format's own fields. "kopi formats" lists the formats.

Examples:
  kopi parse app.log
  kopi parse --format csv --zone Europe/Paris access.log.gz error.log
  kopi parse --layout '%d{ISO8601} [%t] %-5p %c - %m%n' app.log
  kopi parse --as syslog --year 2024 --with-source /var/log/messages*`;

export function addParse(program: Command): void {
  const command = program
    .command('parse')
    .description("Print the fields of each record with no pattern: it finds each file's format.")
    .argument('[file...]', 'plain or gzip; none, or -, reads standard input')
    .option('--as <name>', 'the format, in place of finding it')
    .option(
      '--layout <text>',
      'the format as it was given to Log4j, Logback, Python, java.util.logging, Apache or nginx',
    );
  addInputFlags(addRecordFlags(addFieldFlags(command)))
    .addHelpText('after', EXAMPLES)
    .action(run);
}

async function run(files: string[], flags: ParseFlags): Promise<void> {
  const { as, layout, recordStart, jobs, byteRange } = flags;
  const onFormat = ({ input, format }: FormatChoice) => say(`${shown(input)} has the format ${format}`);
  const options = { ...fieldOptions(flags), as, layout, recordStart, jobs, byteRange, onFormat };
  reportRecords(await runFilter(files, flags, (inputs, common) => parse(inputs, { ...options, ...common })), flags);
}
