/** Compiled code skips from line to line in a run before `^`. The interpreter, which tries every end, is the judge. */
import { expect, test } from 'vitest';
import { Pattern } from '../../../../engine/index.js';

const TEXTS = ['\n', '\r\n', '\r', '\u2028', '\n😀'].map((end) => ['b', 'a'.repeat(40), '', 'ab', 'a', ''].join(end));

function answers(source, tier) {
  const pattern = Pattern.compile(source, Pattern.MULTILINE | Pattern.DOTALL, { tier });
  const answer = (text, from, anchoring) => {
    const matcher = pattern.matcher(text).region(from, text.length).useAnchoringBounds(anchoring);
    return [...matcher.useTransparentBounds(true).results()].map((match) => [match.start(), match.end()]);
  };
  return TEXTS.flatMap((text) => [0, 2, 5, 39].flatMap((from) => [true, false].map((on) => answer(text, from, on))));
}

test.each(['.*?^a', '.+?^\\w*$', '.*^a', '[^b]+^', '(?d).*?^.', '(a).*^\\1$', '(?<=(?=.*?^a)..)a'])('%s', (source) => {
  const expected = answers(source, 'interpreter');
  expect(expected.flat()).not.toEqual([]);
  expect(answers(source, 'compiled')).toEqual(expected);
});
