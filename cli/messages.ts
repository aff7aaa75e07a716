/** All that goes to standard error but the progress bar, in the command line's own words for the options. */

import { isatty } from 'node:tty';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  LimitExceededError,
  PatternSyntaxException,
} from '../engine/internal.js';
import { GrokError, type LogProblem } from '../logs/index.js';
import { IOException } from '../scanner/base/errors.js';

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

export function say(text: string): void {
  process.stderr.write(`kopi: ${text}\n`);
}

export function reportProblem({ severity, input, line, message }: LogProblem): void {
  say(`${label(severity)} ${input}${line === null ? '' : `:${line}`}: ${withFlags(message)}`);
}

export function reportError(error: unknown): void {
  say(`${label('error')} ${describe(error)}`);
}

function describe(error: unknown): string {
  if (error instanceof PatternSyntaxException) {
    return /%\{\w+[:}]/.test(error.getPattern()) ? `${error.message}\nIf this is grok, add --grok.` : error.message;
  }
  if (error instanceof GrokError) return error.message;
  const expected = EXPECTED_ERRORS.some((kind) => error instanceof kind);
  if (expected) return withFlags((error as Error).message);
  // Anything else is a defect, and its report needs the stack.
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}

function label(severity: keyof typeof COLORS): string {
  return takesColor(STDERR) ? `\x1b[${COLORS[severity]}m${severity}:\x1b[0m` : `${severity}:`;
}

function withFlags(message: string): string {
  const flagOf = (name: string) => (name === 'types' ? '--type' : `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
  return message.replace(/`([a-z][A-Za-z]+)`|\b(maxSteps)\b/g, (_, quoted, bare) => flagOf(quoted ?? bare));
}
