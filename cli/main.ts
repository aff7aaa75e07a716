#!/usr/bin/env node
/** The `kopi` command. It ends with status 0 if something matched, 1 if nothing did, and 2 after any error. */
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addExplain } from './explain.js';
import { addExtract } from './extract.js';
import { addFormats } from './formats.js';
import { ERROR, reportError } from './messages.js';
import { addParse } from './parse.js';
import { addReplace } from './replace.js';
import { addSplit } from './split.js';
import { addTokens } from './tokens.js';

const EXAMPLES = String.raw`
Examples:
  kopi parse app.log
  kopi extract '(?<level>WARN|ERROR) (?<message>.*)' app.log
  kopi extract --grok '%{COMBINEDAPACHELOG}' --format csv access.log.gz
  kopi replace 'password=\S+' 'password=***' app.log
  kopi explain '(?<id>\d++)-x' 'order 66-y'

Run "kopi COMMAND --help" for a command's options.
The exit status is 0 if something matched, 1 if nothing did, and 2 after an error.`;

const program = new Command('kopi')
  .description("Fields from logs: by their format, by Java's regular expressions or by grok.")
  .version(manifest.version)
  .addHelpText('after', EXAMPLES)
  .configureOutput({ outputError: (text) => reportError(text.replace(/^error: /, '').trimEnd()) })
  .exitOverride();
for (const add of [addParse, addExtract, addReplace, addTokens, addSplit, addExplain, addFormats]) add(program);

// The reader of the help may leave early, as `head` does.
process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  reportError(error);
  process.exit(ERROR);
});

// Node would end in silence, with status 13, if the run were left waiting for something that cannot come.
const reportStranded = () => {
  reportError('The run stopped before its end, so the output is incomplete');
  process.exit(ERROR);
};
process.once('beforeExit', reportStranded);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) reportError(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : ERROR;
}
process.off('beforeExit', reportStranded);
