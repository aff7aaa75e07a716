/**
 * The one thing that the memo table may change: a capture that the JDK leaks from a failed path. Only a group that the
 * JDK does not restore can leak, so every other offset, and every outcome, must still be the JDK's.
 */
import { parsePattern } from '../../engine/syntax/parse.js';
import type { Node } from '../../engine/syntax/tree.js';
import type { Answers, Call, Case } from './case.js';

/** The groups inside lookaround, atomic groups and loops with atomic iterations. */
function unrestoredGroups(node: Node, inside: boolean): number[] {
  switch (node.kind) {
    case 'sequence':
      return node.items.flatMap((item) => unrestoredGroups(item, inside));
    case 'alternation':
      return node.alternatives.flatMap((item) => unrestoredGroups(item, inside));
    case 'group':
      return [...(inside && node.index !== null ? [node.index] : []), ...unrestoredGroups(node.body, inside)];
    case 'repeat':
      // This kind of loop restores its own group, but not those within.
      if (node.loop === 'fixedGroup' && node.body.kind === 'group' && !inside) {
        return unrestoredGroups(node.body.body, true);
      }
      return unrestoredGroups(node.body, inside || node.greed === 'possessive');
    case 'atomic':
    case 'lookAhead':
    case 'lookBehind':
      return unrestoredGroups(node.body, true);
    default:
      return [];
  }
}

/** Whether the answer to a call can hold the text or the place of one of the groups, other than in a list of offsets. */
function readsCapture([name, ...args]: Call, groups: ReadonlySet<number>): boolean {
  if (name === 'appendTail') return true;
  if (name.startsWith('replace')) return String(args[0]).includes('$');
  if (!['group', 'start', 'end', 'snapshot'].includes(name)) return false;
  const key = args[name === 'snapshot' ? 1 : 0];
  return typeof key === 'string' || groups.has(key as number);
}

const LISTS_OFFSETS = /^(find|matches|lookingAt|offsets|snapshotOffsets|results)/;

function blankOffsets(answer: unknown, groups: ReadonlySet<number>): unknown {
  if (!Array.isArray(answer)) return answer;
  if (typeof answer[0] === 'number') return answer.map((offset, i) => (groups.has(i >> 1) ? 'may leak' : offset));
  return answer.map((item) => blankOffsets(item, groups));
}

/** The answers, with all that a leaked capture could change blanked out. */
export function withoutLeaks([pattern, flags, , calls]: Case, answers: Answers): Answers {
  if (answers.length <= 1) return answers;
  const groups = new Set(unrestoredGroups(parsePattern(pattern, flags).root, false));
  return answers.map((answer, index) => {
    if (index === 0) return answer;
    const call = calls[index - 1];
    if (call[0] === 'usePattern' && answer === true) {
      for (const group of unrestoredGroups(parsePattern(call[1] as string, 0).root, false)) groups.add(group);
    }
    if (groups.size === 0) return answer;
    if (readsCapture(call, groups)) return 'may leak';
    return LISTS_OFFSETS.test(call[0]) ? blankOffsets(answer, groups) : answer;
  });
}
