import { describe, expect, test } from 'vitest';
import { Pattern } from '../../../index.js';
import { ByteBuffer } from '../../../logs/base/byte-buffer.js';
import { commonPlan } from '../../../logs/commands/common.js';
import { replace } from '../../../logs/index.js';
import { BlockResult } from '../../../logs/jobs/job.js';
import { ReplaceJob } from '../../../logs/jobs/replace-job.js';
import { requiredFactors } from '../../../logs/records/required-factors.js';
import { collected, cutUp } from '../run-in-process.js';

const readable = (source: string) =>
  source.replace(/\\x\{(\w+)\}/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
const factorsOf = (pattern: string) =>
  requiredFactors(Pattern.compile(pattern).compiled.tree.root).map(({ source }) => readable(source));

test.each([
  ['" 500 (\\d+)', ['" 500 [0-9]']],
  ['^(\\S+) .*" 5\\d{2}\\b', ['" 5[0-9][0-9]', ' ']],
  ['(WARN|ERROR): .*', ['(?:WARN|ERROR): ']],
  ['<(ab.*c|d+ef)>', ['(?:ab|def)', '<', '>']],
  ['(?<=id=)\\w+(?!x)', ['id=']],
  ['(?i)no', ['[N-Nn-n][O-Oo-o]']],
  ['(?:abc)?\\w+', []],
  ['abc|', []],
])('the factors of %s', (pattern, factors) => {
  expect(factorsOf(pattern)).toEqual(factors);
});

describe('on blocks in which one record in a hundred is a POST', () => {
  const line = (index: number) => `"${index % 100 === 0 ? 'POST' : 'GET'} /é${index} HTTP/1.1" 200\n`;
  const block = Array.from({ length: 1000 }, (_, index) => line(index)).join('');

  /** How many records of the fourth block are searched. */
  function searchedFor(pattern: string, maxSteps?: number): number {
    let searched = 0;
    class Counting extends ReplaceJob {
      processRecord(...values) {
        searched++;
        return super.processRecord(...values);
      }
    }
    const job = new Counting({ ...commonPlan({ maxSteps }), kind: 'replace', pattern, replacement: '' });
    for (let count = 0; count < 4; count++) {
      searched = 0;
      job.process({ data: ByteBuffer.of(block), omittedLines: 0, ending: 'more' }, new BlockResult(new ByteBuffer()));
    }
    return searched;
  }

  test('the factor that is rare in the log is found, though another looks rarer', () => {
    expect(searchedFor('"POST (\\S+) HTTP/1\\.1" (\\d+)')).toBeLessThan(20);
  });

  test('none is passed over where a search could reach the step limit', () => {
    expect([searchedFor('"POST (\\S+) \\1'), searchedFor('"POST', 1e6)]).toEqual([1000, 1000]);
  });

  test.each([
    [{}, '\r\n'],
    [{ recordStart: '0 HTTP' }, '\n'],
  ])('what is passed over is copied and counted, with %j', async (options, lineEnd) => {
    const log = Buffer.from(block.repeat(3).replaceAll('\n', '\r\n'));
    const { text, summary } = await collected((common) =>
      replace('POST', 'PUT', cutUp(log, [9000]), { ...options, ...common }),
    );
    expect(text === block.repeat(3).replaceAll('POST', 'PUT').replaceAll('\n', lineEnd)).toBe(true);
    expect([summary.matched, summary.unmatched]).toEqual([30, lineEnd === '\n' ? 270 : 2970]);
  });
});
