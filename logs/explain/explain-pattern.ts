/** A readable account of a regex or a grok expression, and of what it does on one text. */

import { Pattern, requireString, wrongType } from '../../engine/internal.js';
import { Grok } from '../grok/grok.js';
import type { PatternAccount } from './account.js';
import { outcomeOf } from './outcome.js';
import { partsOf } from './parts.js';
import { render } from './render.js';
import { subjectOf } from './subject.js';

export type { PatternAccount };

/**
 * Says what each part of a pattern does. Given a text, it adds the groups of the first match; or, if there is none,
 * how far the best attempt got and which part of the pattern failed there, down through grok's definitions.
 *
 * @example
 * console.log(String(explainPattern(Grok.compile('%{IP:client} %{INT:status}'), '10.0.0.1 OK')));
 */
export function explainPattern(pattern: Pattern | Grok<unknown>, text?: string): PatternAccount {
  if (!(pattern instanceof Pattern || pattern instanceof Grok)) {
    throw wrongType(pattern, 'pattern', 'a Pattern or a Grok');
  }
  const subject = subjectOf(pattern);
  const { linear, nonLinearReasons, notes } = subject.pattern.explain();
  const account = {
    source: subject.source,
    parts: partsOf(subject.pattern.compiled.tree.root, subject),
    linear,
    notes: [
      ...nonLinearReasons.map((reason) => `A search may take more than linear time, because of ${reason}.`),
      ...notes,
    ],
    outcome: text === undefined ? null : outcomeOf(subject, requireString(text, 'text')),
  };
  return { ...account, toString: () => render(account, text ?? '') };
}
