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
  /** Whether the whole text has a match. */
  | 'exists'
  /** How many lines match as a whole, by `matches()`. From here to `split`, each line is a string of its own. */
  | 'validate'
  /** The same, by the static `Pattern.matches`, which is given the pattern's source each time. */
  | 'validate-static'
  /** The same, by `asMatchPredicate()`. */
  | 'validate-predicate'
  /** How many lines have a match, by `find()`. */
  | 'contains'
  /** The same, by `asPredicate()`. */
  | 'contains-predicate'
  /** Every group, as a string, of each line that matches as a whole. */
  | 'parse'
  /** Each line with every match replaced. The count is the length of the results. */
  | 'replace'
  /** The pieces of each line between its matches. No line ends with a match, where Java and JavaScript differ. */
  | 'split'
  /** For each line, the first rule of a list that matches, and its match as a string. */
  | 'rules-first'
  /** For each line, the indices of all the rules that match. */
  | 'rules-matching'
  /** For each line, every match of every rule, as a string. */
  | 'rules-all'
  /** The same in the whole text. */
  | 'rules-scan'
  /** Compiles the list, and then does as `rules-first`. */
  | 'rules-cold'
  /** Compiles a list of patterns, and tries each by itself on each line, taking its first match as a string. */
  | 'lukewarm'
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
  /** For the models that take a list, a rule a line. A rule may begin with `(?i)`. */
  pattern: string;
  /** Any of `i` (case-insensitive), `m` (multi-line) and `u` (Unicode case and classes). */
  flags?: string;
  text: string;
  replacement?: string;
  /** The published count, where there is one. */
  count?: number;
}
