/** A match in the shapes that JavaScript gives it. A group that took no part is `undefined` there, not `null`. */
import type { MatchResult } from './match-result.js';

/** @internal Each named group and its number. */
export type GroupNames = readonly (readonly [name: string, group: number])[];

/** @internal Adds every group but the whole match. */
export function pushGroups(list: (string | undefined)[], match: MatchResult): void {
  for (let group = 1, last = match.groupCount(); group <= last; group++) list.push(match.group(group) ?? undefined);
}

/** @internal What `exec` returns. */
export function execResult(match: MatchResult, input: string, names: GroupNames, hasIndices: boolean): RegExpExecArray {
  const result = [match.group()] as RegExpExecArray;
  pushGroups(result, match);
  result.index = match.start();
  result.input = input;
  result.groups = byName(result, names);
  if (hasIndices) {
    const spans = result.map((text, group) => (text === undefined ? text : [match.start(group), match.end(group)]));
    result.indices = Object.assign(spans, { groups: byName(spans, names) }) as RegExpIndicesArray;
  }
  return result;
}

function byName<Value>(values: readonly Value[], names: GroupNames): Record<string, Value> | undefined {
  if (names.length === 0) return undefined;
  const named = Object.create(null);
  for (const [name, group] of names) named[name] = values[group];
  return named;
}
