/** What is learned from the start of an input and holds for all of it. It is plain data, and goes with every block. */
import type { Conventions } from '../fields/converter.js';
import type { Format } from './format.js';

/** @internal */
export interface Survey extends Conventions {
  /** For `parse`. Undefined where no format fits. */
  readonly format?: Format;
  /** For `parse` into a table: the columns of the whole run. */
  readonly columns?: readonly string[];
}
