/** The recorded cases, by the name of their fixture. To add one, add its line to a list and run `npm run record`. */
import { FAMILIES, type Family, someCases } from '../../fuzz/generators/index.js';
import { Random } from '../../fuzz/random.js';
import type { Case } from '../case.js';
import { alternations } from './alternations.js';
import { api } from './api.js';
import { backReferences } from './back-references.js';
import { copiedParts } from './copied-parts.js';
import { jdk17 } from './jdk17.js';
import { lookbehinds } from './lookbehinds.js';
import { matching } from './matching.js';
import { nestedClasses } from './nested-classes.js';
import { quirks } from './quirks.js';
import { regressions } from './regressions.js';
import { syntax } from './syntax.js';

export const WRITTEN: Record<string, readonly Case[]> = {
  quirks,
  syntax,
  matching,
  api,
  regressions,
  alternations,
  lookbehinds,
  'back-references': backReferences,
  'copied-parts': copiedParts,
  'nested-classes': nestedClasses,
  jdk17,
};

/** A sample of the fuzzer's cases, for those who have no JDK. Its fixture holds the cases too, so it outlives the generators. */
export function generated(): Case[] {
  const random = new Random(25);
  return random
    .list(700, 700, () => someCases(random, Object.keys(FAMILIES) as Family[]))
    .flatMap((cases) => cases.filter((one) => JSON.stringify(one).length < 500).slice(0, 2));
}
