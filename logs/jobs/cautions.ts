/** Likely mistakes that give a plausible result. Each function gives its warning, or nothing. */

import { ASSERTION_FACTS, type Node, type Pattern, someNode } from '../../engine/internal.js';
import { shown } from '../base/quoting.js';
import type { RecordPattern } from './patterns.js';

/** @internal */
export function ignoredGroups(patterns: readonly RecordPattern[]): string[] {
  const lacksFields = ({ fields }: RecordPattern) => fields.every(({ groups }) => groups[0] === 0);
  if (!patterns.some((pattern) => lacksFields(pattern) && pattern.origins?.hasPlainGroup())) return [];
  return ['In grok a plain group such as (\\d) makes no field, so the whole match is given. Name it: (?<name>\\d).'];
}

/**
 * A number is in doubt only if a plain group opens before its field.
 * @param numbers Those by which the replacement names fields.
 * @internal
 */
export function misnumberedGroups({ pattern, fields, origins }: RecordPattern, numbers: readonly number[]): string[] {
  const followsPlainGroup = (group: number) => (node: Node) =>
    node.kind === 'group' && node.index === group && origins?.hasPlainGroup(node.start) === true;
  const { root } = pattern.compiled.tree;
  const number = numbers.find(
    (each) => each <= fields.length && someNode(root, followsPlainGroup(fields[each - 1].groups[0])),
  );
  if (number === undefined) return [];
  const name = shown(fields[number - 1].name);
  return [
    `$${number} is the field ${name}: in grok, plain groups are not counted. Name a group to use it, as in (?<key>...) and \${key}.`,
  ];
}

/**
 * For a pattern that is searched for in a whole input. An anchor that is one choice among others, as in `(?:^|,)`, is
 * taken to be meant.
 * @internal
 */
export function wholeInputAnchors(pattern: Pattern): string[] {
  const meant = new Set<Node>();
  const isStray = (node: Node): boolean => {
    if (node.kind === 'alternation') for (const choice of node.alternatives) meant.add(soleItemOf(choice));
    if (node.kind !== 'assertion' || meant.has(node)) return false;
    const { kind } = ASSERTION_FACTS[node.type];
    return (kind === 'inputStart' || kind === 'lastLineEnd') && pattern.pattern()[node.start] !== '\\';
  };
  if (!someNode(pattern.compiled.tree.root, isStray)) return [];
  return [
    'With no records, ^ and $ hold only at the ends of the input. Put (?m) first for every line, or write \\A and \\Z.',
  ];
}

function soleItemOf(node: Node): Node {
  return node.kind === 'sequence' && node.items.length === 1 ? soleItemOf(node.items[0]) : node;
}
