/** All the checks. */
import { CodePointSet } from '../../../engine/unicode/code-point-set.js';
import type { Facts } from '../java.js';
import { backReferenceCheck, casedChecks, selfMatchChecks, sweepChecks } from './case.js';
import { canonicalEquivalenceCheck, nameCheck } from './characters.js';
import type { Check, TableCheck } from './check.js';
import { GRAPHEME_BOUNDARIES, graphemeChecks } from './graphemes.js';
import { propertyChecks, WORD_BOUNDARIES } from './properties.js';
import { type Vocabulary, vocabularyOf } from './record.js';

export function tableChecks(vocabulary: Vocabulary): TableCheck[] {
  return [...propertyChecks(vocabulary), ...graphemeChecks(), ...casedChecks([...new CodePointSet(vocabulary.cased)])];
}

export function allChecks(facts: Facts, exhaustive: boolean): Check[] {
  const vocabulary = vocabularyOf(facts);
  const cased = [...new CodePointSet(vocabulary.cased)];
  return [
    nameCheck(facts),
    canonicalEquivalenceCheck(facts),
    WORD_BOUNDARIES,
    GRAPHEME_BOUNDARIES,
    backReferenceCheck(cased, facts),
    ...selfMatchChecks(),
    ...tableChecks(vocabulary),
    ...sweepChecks(cased, exhaustive),
  ];
}
