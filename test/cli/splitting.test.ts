import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { file, folder, kopi, parseLines, shell, traceLog } from './kopi.js';

const RECORDS = 45_000;
const TEXT = traceLog(RECORDS, '\r\n');
const LOG = file('trace.log', TEXT);
const TRACE = '^#(?<id>\\d+) (?<rest>.*)';

/** Not `toBe`, whose report of a difference in megabytes would take minutes. */
const expectSame = (actual: string, expected: string) => expect(actual === expected).toBe(true);

describe('--jobs gives the same bytes as one thread', () => {
  test.each([
    ['lines', ['extract', '--type', 'rest:int', '--unmatched', 'rest.log', TRACE]],
    ['multi-line CSV', ['extract', '--record-start', '^#', '--format', 'csv', TRACE]],
    ['grok', ['extract', '--grok', '#%{INT:id:int} %{WORD:word}']],
    ['replace', ['replace', '\\d', '<$0>']],
  ])('%s', (_, args) => {
    const inputs = [LOG, 'missing.log', file('odd.gz', gzipSync(Buffer.from('#1 caf\xe9\nz', 'latin1')))];
    const outcome = (jobs: string) => {
      file('rest.log', '');
      const { stdout, ...rest } = kopi([...args, '--jobs', jobs, ...inputs]);
      return { bytes: stdout + readFileSync(join(folder, 'rest.log'), 'utf8'), rest };
    };
    const [one, three] = [outcome('1'), outcome('3')];
    expect(one.bytes.length).toBeGreaterThan(20 * RECORDS);
    expectSame(three.bytes, one.bytes);
    expect(three.rest).toEqual(one.rest);
  });
});

describe('--byte-range', () => {
  test('gives the records that begin in the range', () => {
    const log = file('abc.log', 'aa\nbb\ncc\n');
    const lines = (range: string) => kopi(['replace', '--byte-range', range, '.', '$0', log]).stdout;
    expect(['0:3', '1:4', '3:3', '4:', ':1K'].map(lines)).toEqual(['aa\n', 'bb\n', '', 'cc\n', 'aa\nbb\ncc\n']);
  });

  test('only the first range has a header, unless --header', () => {
    const csv = (...args: string[]) =>
      kopi(['extract', '--format', 'csv', ...args, '(?<x>.)', file('ab.log', 'a\nb\n')]);
    expect(csv('--byte-range', '0:1').stdout + csv('--byte-range', '1:').stdout).toBe('x\r\na\r\nb\r\n');
    expect(csv('--byte-range', '1:', '--header').stdout).toBe('x\r\nb\r\n');
  });

  test.each([
    ['gzip', gzipSync('a\nb\n')],
    ['UTF-16LE', Buffer.from('\ufeffa\nb\n', 'utf16le')],
  ])('is refused on %s', (kind, content) => {
    expect(kopi(['extract', '--byte-range', '2:', '.', file('whole', content)])).toEqual({
      stdout: '',
      stderr: expect.stringContaining(`--byte-range cannot split ${kind}`),
      status: 2,
    });
  });
});

describe('split', () => {
  const logs = [
    file('ten bytes.log', 'a\nb\nc\nd\ne\n'),
    file('old.gz', gzipSync('f\ng\n')),
    file('wide.log', Buffer.from('\ufeffh\ni\n', 'utf16le')),
    file('empty.log', ''),
  ];

  test('lists parts that --byte-range takes, with one for a file that cannot be cut', () => {
    const parts = ['0:6\tten bytes.log', '6:10\tten bytes.log', '0:24\told.gz', '0:10\twide.log', '0:0\tempty.log'];
    expect(kopi(['split', '--size', '6', ...logs])).toEqual({ stdout: `${parts.join('\n')}\n`, stderr: '', status: 0 });
    const outputs = parts.map((part) => kopi(['replace', '.', '$0', '--byte-range', ...part.split('\t')]).stdout);
    expect(outputs).toEqual(['a\nb\nc\n', 'd\ne\n', 'f\ng\n', 'h\ni\n', '']);
  });

  test('a file that cannot be listed does not stop the others', () => {
    const bad = ['missing.log', '.', '-', file('a\nb', 'a'), file('packed', 'BZh11AY&SY')];
    const { stdout, stderr, status } = kopi(['split', '--size', '1K', ...bad, logs[0]]);
    expect([stdout, stderr.match(/^kopi: error/gm)?.length, status]).toEqual(['0:10\tten bytes.log\n', bad.length, 2]);
  });
});

describe('under GNU parallel', () => {
  const installed = spawnSync('parallel', ['--version']).stdout?.includes('GNU parallel');

  test.for([
    ['--byte-range', `kopi split --size 700001 ${LOG} | parallel -k -j2 --colsep '\\t' job --byte-range {1} {2}`],
    ['--pipepart', `parallel -k -j2 --pipepart -a ${LOG} --block 700k --recend '\\n' --recstart '#' job`],
  ])('%s gives every multi-line record once', ([, pipeline], { skip }) => {
    skip(!installed, 'GNU parallel is not installed');
    const job = `job() { kopi extract --record-start '^#' '${TRACE}' "$@"; }; export -f job;`;
    const { stdout, status } = shell(`export PARALLEL_HOME=$PWD PARALLEL_SHELL=bash; ${job} ${pipeline}`);
    expect(status).toBe(0);
    const records = parseLines(stdout);
    expect(records.length).toBe(RECORDS);
    const rejoined = records.map(({ id, rest }) => `#${id} ${rest}\n`).join('');
    expectSame(rejoined, traceLog(RECORDS));
  });
});
