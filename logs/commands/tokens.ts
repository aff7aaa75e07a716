/** `kopi tokens` as a function. */

import { languageTag } from '../../scanner/internal.js';
import { STANDARD_OUTPUT } from '../output/sink.js';
import { Run } from '../run/run.js';
import type { LogInput } from '../types/io.js';
import type { TokenOptions } from '../types/options.js';
import type { LogSummary } from '../types/reports.js';
import { checkOptions } from './check-options.js';
import { commonPlan, listOf, outputOf } from './common.js';

/**
 * Writes Scanner's tokens, one a line, as `kopi tokens` does.
 *
 * @example
 * await tokens('prices.txt', { delimiter: '[;\\s]+', locale: 'de-DE' });
 */
export async function tokens(inputs: LogInput | readonly LogInput[], options: TokenOptions = {}): Promise<LogSummary> {
  checkOptions('tokens', listOf(inputs), options);
  const { delimiter, json = false } = options;
  const locale = options.locale === undefined ? undefined : languageTag(options.locale);
  const run = new Run({ ...commonPlan(options), kind: 'tokens', delimiter, locale, json }, listOf(inputs), options);
  await run.writeTo(options.output ?? STANDARD_OUTPUT, undefined, outputOf);
  return run.summary;
}
