/** What a row of the benchmark asks of every engine. */

export type Model =
  /** The number of matches in the whole text. */
  | 'count'
  /** The sum of their lengths. */
  | 'count-spans'
  /** The number of groups that took part in them, group 0 included. */
  | 'count-captures'
  /** The same, searching each line by itself. */
  | 'grep-captures'
  /** Every match in the whole text, as a string. */
  | 'strings'
  /** Every group of every match in the whole text, as a string. */
  | 'fields'
  /** Every group of the first match in each line, as a string. The lines are separate strings. */
  | 'fields-by-line'
  /** How many lines match as a whole. The lines are separate strings. */
  | 'validate'
  /** Compiles a pattern never seen before and searches the text, one line, with it. */
  | 'compile'
  /** Opens the file with a Scanner and reads it to its end by that method. The pattern, if any, is the delimiter. */
  | 'next'
  | 'nextLine'
  | 'nextInt'
  | 'nextDouble';

export interface Workload {
  name: string;
  model: Model;
  pattern: string;
  /** Any of `i` (case-insensitive), `m` (multi-line) and `u` (Unicode case and classes). */
  flags?: string;
  text: string;
  /** The published count, where there is one. */
  count?: number;
}
