/** The one error for a grok expression that cannot be compiled. It points into text that the user wrote, never into the expansion. */
import { IllegalArgumentException } from '../../engine/internal.js';

/** A grok expression, or a definition that it uses, names an unknown or circular pattern or is not well formed. */
export class GrokError extends IllegalArgumentException {
  override name = 'GrokError';
}

/** A grok expression, or the text of one definition. */
export interface Source {
  /** Null for the expression itself. */
  readonly definition: string | null;
  readonly text: string;
}

const EXCERPT_RADIUS = 60;

export function errorAt({ definition, text }: Source, index: number, problem: string): GrokError {
  const from = Math.max(0, index - EXCERPT_RADIUS);
  const excerpt = Array.from(text.slice(from, index + EXCERPT_RADIUS), (char) => (char < ' ' ? ' ' : char)).join('');
  const place = definition === null ? 'the expression' : `the definition of ${definition}`;
  return new GrokError(`${problem}, at index ${index} of ${place}\n${excerpt}\n${' '.repeat(index - from)}^`);
}
