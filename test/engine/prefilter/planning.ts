import { SetTests } from '../../../engine/backends/wasm/set-tests.js';
import { Pattern } from '../../../engine/index.js';
import { Frequencies } from '../../../engine/prefilter/frequencies.js';
import { planStarts } from '../../../engine/prefilter/plan.js';
import { Width } from '../../../engine/prefilter/width.js';
import { rewrite } from '../../../engine/rewrite/index.js';
import { parsePattern } from '../../../engine/syntax/parse.js';
import { answering } from '../search/answered.js';

export const PROSE = 'the kettle is on and the tea will be ready in a minute or two\n'.repeat(40);

export function rewritten(source) {
  const tree = parsePattern(source, 0);
  return { ...tree, root: rewrite(tree.root) };
}

export function targetFor(sample = PROSE, wide = false) {
  const width = new Width(wide);
  return { width, frequencies: new Frequencies(sample), tests: new SetTests(width) };
}

export const planOf = (source, sample = PROSE, wide = false) => planStarts(rewritten(source), targetFor(sample, wide));

/** The members of a small set, as a string. */
export const spell = (set) => String.fromCodePoint(...set);

/** The matches that compiled code finds, with a plan made for this very text. */
export function compiledMatches(source, text) {
  const pattern = Pattern.compile(source, 0, { tier: 'compiled' });
  let matches = [];
  const backEnds = answering(pattern, () => {
    matches = [...pattern.matcher(text).results()].map((match) => match.group());
  });
  if (backEnds.join() !== 'compiled') throw new Error(`Answered by ${backEnds}`);
  return matches;
}

/** The words at every offset from a block's start, with prose between them. */
export function scattered(words) {
  const pieces = Array.from({ length: 33 }, (_, i) =>
    words.map((word) => `${PROSE.slice(0, 90 + i)} ${word} `).join(''),
  );
  return { text: pieces.join(''), times: (matches) => pieces.flatMap(() => matches) };
}
