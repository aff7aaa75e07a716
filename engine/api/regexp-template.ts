/**
 * JavaScript's replacement strings: ECMAScript's GetSubstitution, read once for all the matches of a call. The host
 * would do it for us, but through `exec` and several times more slowly, and it would read every group of every match.
 */
import type { Groups, MatchResult } from './match-result.js';

const BEFORE_MATCH = -1;
const AFTER_MATCH = -2;

/** Plain text, the number of a group, or one of the two above. */
type Part = string | number;

const BY_SYMBOL: Readonly<Record<string, Part>> = { $: '$', '&': 0, '`': BEFORE_MATCH, "'": AFTER_MATCH };

/** What the `$` at this offset stands for, and where that ends. One that begins nothing stands for itself. */
function referenceAt(template: string, at: number, { groupCount, namedGroups }: Groups): [part: Part, end: number] {
  const next = template[at + 1];
  if (next in BY_SYMBOL) return [BY_SYMBOL[next], at + 2];
  const close = next === '<' && namedGroups.size > 0 ? template.indexOf('>', at) : -1;
  if (close >= 0) return [namedGroups.get(template.slice(at + 2, close)) ?? '', close + 1];
  // `$12` is group 12 if there is one, and otherwise group 1 and a `2`.
  const digitAt = (offset: number): number => Number.parseInt(template[offset], 10);
  const twoDigits = 10 * digitAt(at + 1) + digitAt(at + 2);
  const [group, end] = twoDigits <= groupCount ? [twoDigits, at + 3] : [digitAt(at + 1), at + 2];
  return group >= 1 && group <= groupCount ? [group, end] : ['$', at + 1];
}

/** @internal */
export function parseTemplate(template: string, groups: Groups): Part[] {
  const parts: Part[] = [];
  let from = 0;
  for (let at = template.indexOf('$'); at >= 0; at = template.indexOf('$', from)) {
    const [part, end] = referenceAt(template, at, groups);
    parts.push(template.slice(from, at), part);
    from = end;
  }
  parts.push(template.slice(from));
  return parts;
}

/** @internal */
export function expandTemplate(parts: readonly Part[], match: MatchResult, text: string): string {
  let result = '';
  for (const part of parts) {
    if (typeof part === 'string') result += part;
    else if (part === BEFORE_MATCH) result += text.slice(0, match.start());
    else if (part === AFTER_MATCH) result += text.slice(match.end());
    else result += match.group(part) ?? '';
  }
  return result;
}
