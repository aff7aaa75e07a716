import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { file, folder, KOPI, kopi, parseLines, ROOT, run, traceLog } from './kopi.js';

const extract = (args: string[], input?: string) => kopi(['extract', ...args], input);
const fields = (args: string[], input?: string) => parseLines(extract(args, input).stdout);
const read = (name: string) => readFileSync(join(folder, name), 'utf8');

describe('keys and status', () => {
  test.each([
    ['(?<b>\\w)(\\w)(?<a>!)?', '{"b":"x","a":null}\n'],
    ['(\\w)(\\w)', '{"1":"x","2":"y"}\n'],
    ['\\w+', '{"0":"xy"}\n'],
  ])('%s', (pattern, stdout) => {
    expect(extract([pattern], '- xy zz\n')).toEqual({ stdout, stderr: '', status: 0 });
  });

  test('a pattern sees its own record and no other', () => {
    expect(fields(['(?<!\\n)^(\\d+)$(?!\\n)'], '1\n22\n333')).toEqual([{ 1: '1' }, { 1: '22' }, { 1: '333' }]);
  });

  test('no match is status 1, with a count', () => {
    const { stdout, stderr, status } = extract(['\\d'], 'a\nb\n');
    expect([stdout, status]).toEqual(['', 1]);
    expect(stderr).toContain('2 of 2 records did not match, the first at (standard input):1');
  });

  test('empty input is status 1', () => {
    expect(extract(['.*'], '')).toEqual({ stdout: '', stderr: 'kopi: the input is empty\n', status: 1 });
  });

  test("a bad pattern gets Java's message", () => {
    const stderr = "kopi: error: Dangling meta character '*' near index 2\na**\n  ^\n";
    expect(extract(['a**'])).toEqual({ stdout: '', stderr, status: 2 });
  });

  test('the example log', () => {
    const levels = fields(['^\\S+ \\S+ (?<level>[A-Z]+) ', join(ROOT, 'examples/app.log')]).map(({ level }) => level);
    expect(levels).toEqual(['INFO', 'INFO', 'WARN', 'INFO', 'ERROR', 'INFO', 'INFO']);
  });
});

describe('patterns', () => {
  test('-e: the first pattern that matches wins, wherever it matches', () => {
    const args = ['-e', 'id=(?<id>\\d+)', '-e', '(?<word>[a-z]+)', file('e.log', 'x id=7\nabc\n')];
    expect(fields(args)).toEqual([{ id: '7' }, { word: 'abc' }]);
  });

  test('-i', () => {
    expect(fields(['-i', 'error'], 'ERROR\n')).toEqual([{ 0: 'ERROR' }]);
  });

  test('--grok, with types, odd names and a shared name', () => {
    const grok = '%{IP:[client][ip]} (?:%{INT:n.a:int}|"%{INT:n.a:int}") %{NUMBER:a_b:float} %{WORD:__proto__}';
    expect(extract(['--grok', grok], '10.0.0.1 "5" 2.50 x\n').stdout).toBe(
      '{"[client][ip]":"10.0.0.1","n.a":5,"a_b":2.5,"__proto__":"x"}\n',
    );
  });

  test('--patterns takes folders and files, and the later wins', () => {
    mkdirSync(join(folder, 'patterns/ignored'), { recursive: true });
    file('patterns/a', '\ufeffORDER %{PREFIX}-%{INT:id}\r\nPREFIX A\r\n');
    file('later', '# a comment\nPREFIX B\n');
    expect(fields(['--patterns', 'patterns', '%{ORDER}'], 'A-1\nB-2\n')).toEqual([{ id: '1' }]);
    expect(fields(['--patterns', 'patterns', '--patterns', 'later', '%{ORDER}'], 'A-1\nB-2\n')).toEqual([{ id: '2' }]);
  });
});

describe('--type', () => {
  test('converts by Scanner rules, and a long keeps its digits', () => {
    const types = ['1:int', '2:long', '3:double', '4:boolean'].flatMap((type) => ['--type', type]);
    const input = '+007 9223372036854775807 1e3 TRUE\n1,000 -5 -0.0 false\n';
    expect(extract([...types, '(\\S+) (\\S+) (\\S+) (\\S+)'], input)).toEqual({
      stdout: '{"1":7,"2":9223372036854775807,"3":1000,"4":true}\n{"1":1000,"2":-5,"3":-0,"4":false}\n',
      stderr: '',
      status: 0,
    });
  });

  test('what does not convert stays a string and is counted', () => {
    const { stdout, stderr, status } = extract(['--type', 'n:int', '(?<n>.+)'], '1\n-\n2147483648\n');
    expect([parseLines(stdout), status]).toEqual([[{ n: 1 }, { n: '-' }, { n: '2147483648' }], 0]);
    expect(stderr).toMatch(/^kopi: warning: \(standard input\):2: 2 values of n did not convert to int.*"-"\n$/);
  });

  test('what JSON has no number for stays a string', () => {
    expect(fields(['--type', '0:double', '.+'], 'NaN\n1e999\n')).toEqual([{ 0: 'NaN' }, { 0: '1e999' }]);
  });

  test('--locale', () => {
    expect(fields(['--type', '0:double', '--locale', 'de-DE', '.+'], '1.234,5\n')).toEqual([{ 0: 1234.5 }]);
  });
});

describe('--format', () => {
  const pair = '(?<a>[^|]*)\\|(?<b>.+)?';

  test('csv quotes as RFC 4180 says', () => {
    expect(extract(['--format', 'csv', pair], 'x,y|say "hi"\né\t|\n').stdout).toBe(
      'a,b\r\n"x,y","say ""hi"""\r\né\t,\r\n',
    );
  });

  test('line breaks and lone empty cells', () => {
    const args = ['--record-start', '^#', '#(.*)'];
    expect(extract(['--format', 'csv', ...args], '#a\nb\n#\n').stdout).toBe('1\r\n"a\nb"\r\n""\r\n');
    expect(extract(['--format', 'tsv', ...args], '#a\tb\\\nc\n').stdout).toBe('1\na\\tb\\\\\\nc\n');
  });

  test('several patterns share one header', () => {
    const args = ['--format', 'tsv', '-e', '(?<a>a)(?<b>b)', '-e', '(?<c>c)(?<a>x)'];
    expect(extract(args, 'ab\ncx\n').stdout).toBe('a\tb\tc\na\tb\t\nx\t\tc\n');
  });

  test('--no-header', () => {
    expect(extract(['--format', 'csv', '--no-header', pair], 'x|y\n').stdout).toBe('x,y\r\n');
  });

  test('the formula guard leaves numbers and a lone dash alone', () => {
    const safe = ['-', '-5', '+1.5', '-.5', '-1e-3', 'a=b'];
    const formulas = ['=1+1', '@SUM(A1)', '+', '-1+1', '-.', '-1e', '--'];
    const cells = (...args: string[]) =>
      extract(['--format', 'tsv', '--no-header', ...args, '.+'], [...safe, ...formulas].join('\n')).stdout;
    expect(cells()).toBe(`${[...safe, ...formulas.map((cell) => `'${cell}`)].join('\n')}\n`);
    expect(cells('--no-formula-guard')).toBe(`${[...safe, ...formulas].join('\n')}\n`);
    expect(extract(['--format', 'csv', '--no-header', '.+'], '=A(1,2)\n\t=1').stdout).toBe(`"'=A(1,2)"\r\n"'\t=1"\r\n`);
  });
});

describe('records', () => {
  test('--record-start joins lines by LF, and a dot crosses them', () => {
    const input = 'before\r\n1 a\r\n\tat x\r\r\n2 b\r\n3 c\nlast';
    expect(fields(['--record-start', '^\\d', '.*'], input).map((record) => record[0])).toEqual([
      'before',
      '1 a\n\tat x\n',
      '2 b',
      '3 c\nlast',
    ]);
  });

  test('--scan finds every match, across lines', () => {
    const found = fields(['--scan', '(?s)<(?<in>.*?)>(?<mark>!)?'], '<a>! <b\né> <c');
    expect(found).toEqual([
      { in: 'a', mark: '!' },
      { in: 'b\né', mark: null },
    ]);
  });

  test('--scan does not match from one file into the next', () => {
    expect(fields(['--scan', '\\d+', file('1.txt', '12'), file('2.txt', '34')])).toEqual([{ 0: '12' }, { 0: '34' }]);
  });

  test('--unmatched keeps the rest', () => {
    const { stdout, stderr } = extract(['--unmatched', 'rest.log', '\\d'], 'é\r\n1\r\n\r\nz');
    expect([stdout, read('rest.log')]).toEqual(['{"0":"1"}\n', 'é\n\nz\n']);
    expect(stderr).toBe('kopi: 3 of 4 records did not match, the first at (standard input):1 (kept in rest.log)\n');
  });
});

describe('limits', () => {
  test('a runaway record is reported and kept, and the run goes on', () => {
    const runaway = `${'a'.repeat(40)}!`;
    const log = file('steps.log', `aab\n${runaway}\naab\n`);
    const { stdout, stderr, status } = extract([
      '--max-steps',
      '100000',
      '--unmatched',
      'slow.log',
      '^(a|aa)+\\1b',
      log,
    ]);
    expect([parseLines(stdout).length, status, read('slow.log')]).toEqual([2, 2, `${runaway}\n`]);
    expect(stderr).toMatch(/^kopi: error: steps.log:2: Limit exceeded: --max-steps is 100000/);
  });

  test.each([
    ['line', [], 'x'.repeat(3 << 20), 4],
    ['multi-line record', ['--record-start', '^#'], '\nxx'.repeat(1 << 20), 4 + (1 << 20)],
  ])('a %s past --max-record is reported, and later lines keep their numbers', (_, args, excess, lastLine) => {
    const log = file('long.log', `#1\n#2${excess}\n#3\n#\n`);
    const { stdout, stderr, status } = extract([...args, '--max-record', '1K', '#\\d', log]);
    expect([parseLines(stdout), status]).toEqual([[{ 0: '#1' }, { 0: '#3' }], 2]);
    expect(stderr).toContain('long.log:2: Limit exceeded: --max-record is 1024');
    expect(stderr).toContain(`at long.log:${lastLine} `);
  });

  test('a match past --max-record ends that input only', () => {
    const logs = [file('open.txt', `<1><${'x'.repeat(1 << 20)}`), file('closed.txt', '<2>')];
    const { stdout, stderr, status } = extract(['--scan', '--max-record', '1K', '<[^>]*>', ...logs]);
    expect([parseLines(stdout), status]).toEqual([[{ 0: '<1>' }, { 0: '<2>' }], 2]);
    expect(stderr).toMatch(/^kopi: error: open.txt: Limit exceeded: --max-record is 1024[^\n]*\n$/);
  });
});

describe('refusals', () => {
  test.each([
    [[], "missing required argument 'pattern'"],
    [['--bogus', 'a'], "unknown option '--bogus'"],
    [['%{IP:a}'], 'add --grok'],
    [['--grok', '%{NOPE}'], 'NOPE'],
    [['--patterns', 'nowhere', 'a'], 'nowhere: No such file or directory'],
    [['--format', 'xml', 'a'], 'jsonl, csv, tsv'],
    [['--type', 'b:int', '(?<a>.)'], '--type names b, but the fields are a'],
    [['--type', 'a:date', '(?<a>.)'], 'the types are int, long, float, double, boolean'],
    [['--locale', 'not a tag', 'a'], 'not a tag'],
    [['--encoding', 'klingon', 'a'], 'klingon'],
    [['--jobs', '0', 'a'], 'at least 1'],
    [['--byte-range', '9:3', 'a', 'in.log'], 'start <= end'],
    [['--byte-range', '0:3', 'a'], '--byte-range needs exactly one file'],
    [['--byte-range', '0:3', '--follow', 'a', 'in.log'], '--follow cannot be used with --byte-range'],
    [['--scan', '--jobs', '2', 'a'], '--scan cannot be used with --jobs'],
    [['--scan', '--record-start', 'b', 'a'], '--scan cannot be used with --record-start'],
    [['--scan', '-e', 'a', '-e', 'b'], '--scan takes one pattern'],
    [['--unmatched', 'in.log', 'a', './in.log'], '--unmatched would overwrite the input ./in.log'],
    [['--unmatched', 'no/such', 'a', 'in.log'], 'Cannot write no/such'],
  ])('%j', (args, reason) => {
    file('in.log', 'a\n');
    const { stdout, stderr, status } = extract(args);
    expect([stdout, status, read('in.log')]).toEqual(['', 2, 'a\n']);
    expect(stderr).toContain(reason);
    expect(stderr).not.toContain('    at ');
  });
});

test('without WebAssembly the output is the same', () => {
  const args = [KOPI, 'extract', '--type', 'id:int', '^#(?<id>\\d+) (?<rest>.*)', file('many.log', traceLog(3000))];
  const [usual, without] = [[], ['--no-expose-wasm']].map((flags) => run(process.execPath, [...flags, ...args]));
  expect(parseLines(usual.stdout).length).toBe(3000);
  expect(without).toEqual(usual);
});
