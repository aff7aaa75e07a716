import { expect, test } from 'vitest';
import { Pattern } from '../../../../engine/index.js';
import { answering } from '../../search/answered.js';

const compiled = (source) => Pattern.compile(source, 0, { tier: 'compiled' });

test.each(['\\x{1f600}', '[\\x{1f600}\\x{1f602}]'])(
  '%s takes no second half that an earlier text left in memory',
  (one) => {
    const pattern = compiled(`b+${one}`);
    // The memory for texts is filled in turn and then reused, so these leave pairs all over it.
    for (let pairs = 2000; pairs < 2400; pairs++) pattern.matcher('\u{1f600}'.repeat(pairs)).lookingAt();
    for (const length of [2, 2000]) expect(pattern.matcher(`${'b'.repeat(length)}\ud83d`).lookingAt()).toBe(false);
  },
);

test('classes of a few characters from distant planes need no table, so hundreds of them are compiled', () => {
  const alternatives = Array.from({ length: 300 }, (_, i) => `[${String.fromCodePoint(0x1f300 + i)}\\x{e0100}]k${i};`);
  const pattern = compiled(alternatives.join('|'));
  expect(answering(pattern, () => expect(pattern.matcher('\u{1f30c}k12;').find()).toBe(true))).toEqual(['compiled']);
});
