import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { file, kopi } from './kopi.js';

describe('replace', () => {
  test.each([
    [['(?<a>\\w)=(\\d)?', `$2\\$\${a}`], 'a=1 é b=\r\nnone\rc=3', '1$a é $b\r\nnone\r3$c'],
    [['x*', '-'], 'axb\n\n', '-a--b-\n-\n'],
    [['\\Ga', 'b'], 'aaca\naa\n', 'bbca\nbb\n'],
    [['-i', '^error$', 'é'], 'ERROR\n', 'é\n'],
    [['--grok', '%{IP:ip}:%{INT:port}', `$2@\${ip}`], 'to 10.0.0.1:80\n', 'to 80@10.0.0.1\n'],
    [['--record-start', '^#', '\\n\\s+', ' | '], '#1\r\n  a\r\n#2\r\n', '#1 | a\n#2\n'],
    [['--', '-a', '-b'], '-a\n', '-b\n'],
  ])('%j', (args, input, stdout) => {
    expect(kopi(['replace', ...args], input)).toEqual({ stdout, stderr: '', status: 0 });
  });

  test('with no match the text passes, and the status is 1', () => {
    expect(kopi(['replace', 'x', 'y'], 'a\n')).toEqual({ stdout: 'a\n', stderr: '', status: 1 });
  });

  test('a last line does not run into the next file', () => {
    expect(kopi(['replace', 'a', 'b', file('1', 'a'), file('2', 'aa')]).stdout).toBe('b\nbb');
  });

  test.each([
    ['$2', 'No group 2'],
    [`\${x}`, 'No group with name {x}'],
    ['\\', 'character to be escaped is missing'],
  ])('the replacement %s is refused before anything is printed', (replacement, message) => {
    const stderr = `kopi: error: ${message}\n`;
    expect(kopi(['replace', '(a)', replacement], 'b\na\n')).toEqual({ stdout: '', stderr, status: 2 });
  });
});

describe('tokens', () => {
  test.each([
    [[], ' 1 fish\r\n\té\u2003x', '1\nfish\né\nx\n'],
    [['--delimiter', ','], ',a,,b,', 'a\n\nb\n'],
    [['--locale', 'de-DE'], '1.234,50 kg 1.2', '1234.50\nkg\n1.2\n'],
    [['--json', '-d', ';'], 'a\nb;"', '"a\\nb"\n"\\""\n'],
  ])('%j', (args, input, stdout) => {
    expect(kopi(['tokens', ...args], input)).toEqual({ stdout, stderr: '', status: 0 });
  });

  test('a file of many blocks and no line end', () => {
    const { stdout } = kopi(['tokens', '--max-record', '1K', file('words', 'é😀x '.repeat(200_000))]);
    expect(stdout === 'é😀x\n'.repeat(200_000)).toBe(true);
  });

  test('none is status 1', () => {
    expect(kopi(['tokens'], ' \n')).toEqual({ stdout: '', stderr: '', status: 1 });
  });
});

describe('explain', () => {
  test('a pattern by itself', () => {
    expect(kopi(['explain', '(?<id>\\d++)'])).toMatchObject({ stdout: expect.stringContaining('digit'), status: 0 });
  });

  test('a text that matches shows its groups', () => {
    const { stdout, status } = kopi(['explain', '-i', 'ORDER (?<id>\\d+)', 'order 66']);
    expect([stdout, status]).toEqual([expect.stringMatching(/id\b.*"66"/), 0]);
  });

  test('a text that fails shows what was expected, and is status 1', () => {
    const { stdout, status } = kopi(['explain', '--grok', '^%{IP:client} %{INT:status}', '10.0.0.1 OK']);
    expect([stdout, status]).toEqual([expect.stringMatching(/10\.0\.0\.1 OK.*%\{INT:status\}/s), 1]);
  });

  test('--word-boundary, as in the other commands', () => {
    const args = ['--word-boundary', 'jdk17', '\\bthé\\b'];
    expect([kopi(['explain', ...args, 'du thé']).status, kopi(['extract', ...args], 'du thé').status]).toEqual([0, 0]);
  });

  test('--patterns', () => {
    expect(kopi(['explain', '--patterns', file('mine', 'TEA oolong'), '%{TEA}', 'oolong']).status).toBe(0);
  });

  test('a bad pattern is status 2', () => {
    expect(kopi(['explain', '(a'])).toMatchObject({ stderr: expect.stringContaining('Unclosed group'), status: 2 });
  });
});

describe('help', () => {
  test.each([[[]], [['extract']], [['replace']], [['tokens']], [['split']], [['explain']]])(
    '%j --help has examples',
    (command) => {
      const stdout = expect.stringContaining(`Examples:\n  kopi ${command.join('')}`);
      expect(kopi([...command, '--help'])).toEqual({ stdout, stderr: '', status: 0 });
    },
  );

  test('--version', () => {
    expect(kopi(['--version'])).toEqual({ stdout: `${manifest.version}\n`, stderr: '', status: 0 });
  });

  test.each([[[]], [['extrct']]])('%j is status 2', (args) => {
    expect(kopi(args)).toEqual({ stdout: '', stderr: expect.stringContaining('extract'), status: 2 });
  });
});
