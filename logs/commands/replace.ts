/** `kopi replace` as a function. */

import { CR, LF } from '../../engine/internal.js';
import { STANDARD_OUTPUT } from '../output/sink.js';
import { Run } from '../run/run.js';
import type { LogInput } from '../types/io.js';
import type { ReplaceOptions } from '../types/options.js';
import type { LogSummary } from '../types/reports.js';
import { checkOptions } from './check-options.js';
import { commonPlan, listOf } from './common.js';

/**
 * Writes each record after Java's `replaceAll`, as `kopi replace` does. Line ends stay as they are.
 *
 * @param replacement With Java's `$1`, `${name}` and backslash. Under `options.grok` they refer to the fields.
 * @example
 * await replace('password=\\S+', 'password=***', 'app.log', { output: 'clean.log' });
 */
export async function replace(
  pattern: string,
  replacement: string,
  inputs: LogInput | readonly LogInput[],
  options: ReplaceOptions = {},
): Promise<LogSummary> {
  checkOptions('replace', listOf(inputs), options);
  const run = new Run({ ...commonPlan(options), kind: 'replace', pattern, replacement }, listOf(inputs), options);
  let lineIsOpen = false;
  await run.writeTo(options.output ?? STANDARD_OUTPUT, undefined, ({ output }) => {
    const bytes = output.content();
    if (bytes.length === 0) return [];
    // An input with no final line end must not run into the next.
    const pieces = lineIsOpen ? [Uint8Array.of(LF), bytes] : [bytes];
    lineIsOpen = bytes.at(-1) !== LF && bytes.at(-1) !== CR;
    return pieces;
  });
  return run.summary;
}
