/** Whatever the log or the layout, `parse` ends in order and accounts for what it read. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IllegalArgumentException } from '../../../engine/index.js';
import { BUILT_IN_FORMATS } from '../../../logs/formats/built-in/index.js';
import { parsed } from './parsed.js';

test('a line that is put into any log, damaged anywhere, is in the output or is kept', async () => {
  const damage = fc.tuple(fc.constantFrom(...BUILT_IN_FORMATS), fc.nat(), fc.constantFrom(...'"[]|\\\t :é#'));
  for (const [{ example }, place, mark] of fc.sample(damage, { seed: 1, numRuns: 100 })) {
    const at = place % example.length;
    // A line that begins with # is a remark in some formats.
    const damaged = `${example.slice(0, at)}${mark}NEEDLE${example.slice(at)}`.replace(/^#(?=.*NEEDLE)/m, '');
    const { text, kept } = await parsed(Buffer.from(`${example}\n${example}\n${damaged}\n${example}\n`));
    expect(text + kept, damaged).toContain('NEEDLE');
  }
});

test('any layout is read, or refused with a message', async () => {
  const pieces = [
    '%m',
    '%n',
    '%d',
    '%d{HH}',
    '%-5p',
    '%notEmpty{',
    '%red(',
    '%X{',
    '%{',
    '%>s',
    '%(a)s',
    '%1$t',
    '$a',
    ...'{}()[]%\\\'"$ *',
  ];
  for (const parts of fc.sample(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), { seed: 1, numRuns: 300 })) {
    const layout = parts.join('');
    const error = await parsed(Buffer.from('10 INFO a\n'), { layout }).then(
      ({ errors, problems }) => errors && problems,
      (thrown) => thrown,
    );
    if (error !== 0) expect(error.constructor, `${layout}: ${error}`).toBe(IllegalArgumentException);
  }
});
