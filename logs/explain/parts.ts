/**
 * Describes a syntax tree as an outline. It is the tree that runs, so the account cannot disagree with the engine.
 * A grok definition is opened only if it holds fields: to its user, `%{IPV6}` is one thing.
 */
import { type Group, type Node, type Repeat, someNode } from '../../engine/internal.js';
import type { Place } from '../grok/origins.js';
import type { PatternPart } from './account.js';
import type { Subject } from './subject.js';
import { ASSERTIONS, describeRepetition, describeSet, quote } from './words.js';

type Description = Omit<PatternPart, 'source'>;

const leaf = (meaning: string): Description => ({ meaning, parts: [] });

const isCapturingGroup = (node: Node): boolean => node.kind === 'group' && node.index !== null;

/** The node's own steps: the items of a sequence, or else the node itself. */
export function partsOf(node: Node, subject: Subject): PatternPart[] {
  const steps = node.kind === 'sequence' && node.items.length > 0 ? node.items : [node];
  return steps.map((step) => partOf(step, subject));
}

function partOf(node: Node, subject: Subject): PatternPart {
  const { text, start, end } = subject.trail(node).at(-1) as Place;
  return { source: node.start === node.end ? '' : text.slice(start, end), ...describe(node, subject) };
}

export function describe(node: Node, subject: Subject): Description {
  switch (node.kind) {
    case 'literal': {
      const text = node.codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join('');
      return leaf(`the text ${quote(text)}${node.folding === 'none' ? '' : ', in either case'}`);
    }
    case 'set':
      return leaf(describeSet(node.set));
    case 'canonicalSet':
      return leaf(`${describeSet(node.set)}, in any canonically equivalent form`);
    case 'assertion':
      return leaf(ASSERTIONS[node.type]);
    case 'lineBreak':
      return leaf('a line break, CRLF included');
    case 'grapheme':
      return leaf('a grapheme cluster');
    case 'backReference':
      return leaf(
        `the text of ${subject.groupTitle(node.group)} again${node.folding === 'none' ? '' : ', in either case'}`,
      );
    case 'sequence':
      if (node.items.length === 1) return describe(node.items[0], subject);
      return node.items.length === 0 ? leaf('nothing') : { meaning: 'in turn', parts: partsOf(node, subject) };
    case 'alternation':
      return { meaning: 'the first that fits of', parts: node.alternatives.map((option) => partOf(option, subject)) };
    case 'group':
      return describeGroup(node, subject);
    case 'repeat':
      return describeRepeat(node, subject);
    case 'atomic':
      return enclosing('never giving back', node.body, subject);
    case 'lookAhead':
      return enclosing(node.negated ? 'not followed by' : 'followed by', node.body, subject);
    case 'lookBehind':
      return enclosing(node.negated ? 'not preceded by' : 'preceded by', node.body, subject);
  }
}

/** A body that takes one line shares it. */
function enclosing(title: string, body: Node, subject: Subject): Description {
  const parts = partsOf(body, subject);
  return parts.length === 1
    ? { meaning: `${title}: ${parts[0].meaning}`, parts: parts[0].parts }
    : { meaning: title, parts };
}

function describeGroup(group: Group, subject: Subject): Description {
  const origin = subject.originOf(group)?.node;
  // Where an empty text could match, grok writes (?:\A|^) for ^.
  if (origin?.kind === 'verbatim' && group.body.kind === 'alternation') return leaf(ASSERTIONS.lineStart);
  const title = group.index === null ? null : subject.groupTitle(group.index);
  if (origin?.kind !== 'reference') {
    return title === null ? describe(group.body, subject) : enclosing(title, group.body, subject);
  }
  const meaning = title === null ? origin.name : `${title}: ${origin.name}`;
  return { meaning, parts: someNode(group.body, isCapturingGroup) ? partsOf(group.body, subject) : [] };
}

function describeRepeat(repeat: Repeat, subject: Subject): Description {
  const { meaning, parts } = describe(repeat.body, subject);
  const count = describeRepetition(repeat);
  const isOneCharacter = repeat.body.kind === 'set';
  return { meaning: isOneCharacter ? `${meaning}, ${count}` : `${count}: ${meaning}`, parts };
}
