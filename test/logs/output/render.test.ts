import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteBuffer } from '../../../logs/base/byte-buffer.js';
import { render } from '../../../logs/output/render.js';
import { renderWithSimd } from '../../../logs/output/render-simd.js';
import { ABSENT, RowList } from '../../../logs/output/row-list.js';
import { spellingOf } from '../../../logs/output/spelling.js';

const SPECIFIED = {
  jsonl: (value: string) => JSON.stringify(value),
  csv: (value: string) => (/[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value),
  tsv: (value: string) => value.replace(/[\t\n\r\\]/g, (character) => JSON.stringify(character).slice(1, -1)),
};

const anyLatin1 = fc.integer({ min: 0, max: 0xff }).map((code) => String.fromCharCode(code));
const unit = fc.oneof(anyLatin1, fc.constantFrom('plain', 'words in a row', '"', '\\', ',', '\t', '\n', '\r', '😀'));
const text = fc.string({ unit, maxLength: 12 });
const kind = fc.constantFrom('value', 'value', 'guarded', 'literal', 'absent');
const row = fc.array(fc.record({ lead: text, gap: text, value: text, kind }), { minLength: 1, maxLength: 5 });

test.each(['jsonl', 'csv', 'tsv'] as const)('both renderers spell %s as specified', (format) => {
  const property = fc.property(text, fc.array(row, { maxLength: 4 }), (before, rows) => {
    const [list, source] = [new RowList(spellingOf(format)), ByteBuffer.of(before)];
    const templates = rows.map((columns) =>
      list.addTemplate(
        columns.map(({ lead }) => lead),
        '|',
      ),
    );
    let expected = '';
    rows.forEach((columns, index) => {
      const length = Buffer.byteLength(columns.map(({ gap, value }) => gap + value).join(''));
      let at = list.addRow(templates[index], source.length, source.length + length);
      for (const { lead, gap, value, kind } of columns) {
        source.appendText(gap);
        list.words[at] = kind === 'absent' ? ABSENT : source.length;
        source.appendText(value);
        list.words[at + 1] = source.length;
        if (kind === 'guarded') list.guard(at);
        if (kind === 'literal') list.setLiteral(at, value);
        const absent = format === 'jsonl' ? 'null' : '';
        expected +=
          lead +
          { value: SPECIFIED[format](value), guarded: SPECIFIED[format](`'${value}`), literal: value, absent }[kind];
        at += 2;
      }
      expected += '|';
    });
    const [plain, simd] = [new ByteBuffer(), new ByteBuffer()];
    render(list, source, plain);
    expect(renderWithSimd(list, source, simd)).toBe(true);
    expect([plain.content().toString(), simd.content().toString()]).toEqual([expected, expected]);
  });
  fc.assert(property, { seed: 11, numRuns: 1000 });
});

test.each([
  ['\0', 1_100_000, 1, 6_600_002],
  ['\0', 1_300_000, 1, 0],
  ['x', 1_000_000, 7, 7_000_014],
  ['x', 1_000_000, 8, 0],
  ['x', 9_000_000, 1, 0],
])(
  'the SIMD renderer takes what fits it and declines the rest: %j %i times in %i columns',
  (character, length, columns, written) => {
    const [list, output] = [new RowList(spellingOf('jsonl')), new ByteBuffer()];
    const at = list.addRow(list.addTemplate(Array(columns).fill(''), ''), 0, length);
    for (let column = 0; column < columns; column++) list.words.set([0, length], at + 2 * column);
    expect(renderWithSimd(list, ByteBuffer.of(character.repeat(length)), output)).toBe(written > 0);
    expect(output.length).toBe(written);
  },
);
