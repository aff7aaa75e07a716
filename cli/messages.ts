/** All that goes to standard error but the progress bar, in the command line's own words for the options. */

import { isatty } from 'node:tty';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  LimitExceededError,
  PatternSyntaxException,
} from '../engine/internal.js';
import { printable, shown } from '../logs/base/quoting.js';
import { isOptionName } from '../logs/commands/check-options.js';
import { GrokError, type LogProblem } from '../logs/index.js';
import { IOException } from '../scanner/internal.js';

export const [MATCHED, NOT_MATCHED, ERROR] = [0, 1, 2];
export const [STDIN, STDOUT, STDERR] = [0, 1, 2];

const COLORS = { error: '1;31', warning: '1;33' };
const EXPECTED_ERRORS = [IllegalArgumentException, IndexOutOfBoundsException, IOException, LimitExceededError];

/** Whether the descriptor is a terminal that understands escape sequences. */
export function isCapableTerminal(descriptor: number): boolean {
  return isatty(descriptor) && process.env.TERM !== 'dumb';
}

/** As no-color.org has it, an empty NO_COLOR counts as unset. */
export function takesColor(descriptor: number): boolean {
  return isCapableTerminal(descriptor) && !process.env.NO_COLOR;
}

/** Every message passes here, so that nothing in one can steer the terminal. */
export function say(text: string, severity?: keyof typeof COLORS): void {
  process.stderr.write(`kopi: ${severity === undefined ? '' : `${label(severity)} `}${printable(text)}\n`);
}

export function reportProblem({ severity, input, line, message }: LogProblem): void {
  say(`${shown(input)}${line === null ? '' : `:${line}`}: ${withFlags(message)}`, severity);
}

export function reportError(error: unknown): void {
  say(describe(error), 'error');
}

function describe(error: unknown): string {
  if (error instanceof PatternSyntaxException) return [error.message, ...hintsFor(error)].join('\n');
  if (error instanceof GrokError) return error.message;
  const expected = EXPECTED_ERRORS.some((kind) => error instanceof kind);
  if (expected) return withFlags((error as Error).message);
  // Anything else is a defect, and its report needs the stack.
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}

function label(severity: keyof typeof COLORS): string {
  return takesColor(STDERR) ? `\x1b[${COLORS[severity]}m${severity}:\x1b[0m` : `${severity}:`;
}

/** What to do about a pattern that was written for another tool. Java's own message stays as it is. */
function hintsFor(error: PatternSyntaxException): string[] {
  const [pattern, description] = [error.getPattern(), error.getDescription()];
  if (/%\{\w+[:}]/.test(pattern)) return ['If this is grok, add --grok.'];
  if (description === 'Unknown inline modifier' && pattern.startsWith('(?P<', error.getIndex() - 2)) {
    return ['Java writes a named group as (?<name>...), with no P.'];
  }
  const isAboutName = /^(named capturing group is missing trailing|capturing group name does not start)/.test(
    description,
  );
  if (!isAboutName || !/^[^()>]+>/.test(pattern.slice(error.getIndex()))) return [];
  return [
    "In Java, a group's name is an ASCII letter and then only ASCII letters and digits. --grok takes other names.",
  ];
}

/** Names options by their flags. What stands in quotes or braces came from outside, and is passed over. */
function withFlags(message: string): string {
  return message.replace(
    /"(?:[^"\\]|\\.)*"|(?<!['{])`(\w+)`|(?<=The |exceeded: )(maxSteps)\b/g,
    (text, inBackquotes, bare) => {
      const name = inBackquotes ?? bare;
      if (name === undefined || !isOptionName(name)) return text;
      return name === 'types' ? '--type' : `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
    },
  );
}
