/** One search with the default limit:  CASE_INDEX TIER  ->  true|false|refused NANOSECONDS */
import { LimitExceededError, Pattern } from 'kopi-regex';
import { serve } from '../child.js';
import { LIMIT_CASES } from './step-limit-cases.js';

await serve(([index, tier]) => {
  const { pattern, text } = LIMIT_CASES[Number(index)];
  const matcher = Pattern.compile(pattern, 0, { tier: tier as 'auto' | 'interpreter' }).matcher(text());
  const usage = process.cpuUsage();
  let result = 'refused';
  try {
    result = String(matcher.find());
  } catch (error) {
    if (!(error instanceof LimitExceededError)) throw error;
  }
  const { user, system } = process.cpuUsage(usage);
  return [result, (user + system) * 1000];
});
