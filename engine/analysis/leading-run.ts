import { type Node, UNBOUNDED } from '../syntax/tree.js';
import type { CodePointSet } from '../unicode/code-point-set.js';

/**
 * The set of an unbounded run that every path through the node begins with: `.` for `.*foo|.+bar`. An attempt from inside
 * such a run can only try ends that the attempt from its beginning has tried.
 */
export function setOfLeadingRuns(node: Node | undefined): CodePointSet | null {
  switch (node?.kind) {
    case 'repeat':
      return node.body.kind === 'set' && node.max === UNBOUNDED ? node.body.set : null;
    case 'group':
      return setOfLeadingRuns(node.body);
    case 'sequence':
      return setOfLeadingRuns(node.items[0]);
    case 'alternation': {
      const set = setOfLeadingRuns(node.alternatives[0]);
      return set && node.alternatives.every((other, i) => i === 0 || setOfLeadingRuns(other)?.equals(set)) ? set : null;
    }
    default:
      return null;
  }
}
