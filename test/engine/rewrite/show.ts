/** Trees as patterns, so that a rewrite's test reads as a before and an after. */
import { showSet } from '../../../engine/bytecode/listing.js';
import { flatten } from '../../../engine/rewrite/flatten.js';
import { parsePattern } from '../../../engine/syntax/parse.js';
import { UNBOUNDED } from '../../../engine/syntax/tree.js';

const SUFFIX = { greedy: '', lazy: '?', possessive: '+' };

export function show(node) {
  switch (node.kind) {
    case 'set':
      return node.set.single < 0 ? showSet(node.set) : String.fromCodePoint(node.set.single);
    case 'literal':
      return `"${String.fromCodePoint(...node.codePoints)}"`;
    case 'sequence':
      return node.items.map((item) => (item.kind === 'alternation' ? `<${show(item)}>` : show(item))).join('');
    case 'alternation':
      return node.alternatives.map(show).join('|');
    case 'group':
      return `(${node.index === null ? '?:' : ''}${show(node.body)})`;
    case 'repeat':
      return `${show(node.body)}{${node.min},${node.max === UNBOUNDED ? '' : node.max}}${SUFFIX[node.greed]}`;
    default:
      return `<${node.kind}>`;
  }
}

/** The rewrites after `flatten` expect literals to have become sets. */
function withoutLiterals(node) {
  if (node.kind === 'sequence') return flatten({ ...node, items: node.items.map(withoutLiterals) });
  if (node.kind === 'alternation') return { ...node, alternatives: node.alternatives.map(withoutLiterals) };
  if ('body' in node) return { ...node, body: withoutLiterals(node.body) };
  return flatten(node);
}

/** The pattern's root before and after one rewrite. */
export function applying(step, source) {
  const root = withoutLiterals(parsePattern(source, 0).root);
  return { before: show(root), after: show(step(root)) };
}
