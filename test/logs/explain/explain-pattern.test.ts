import { describe, expect, it } from 'vitest';
import { Pattern } from '../../../engine/api/pattern.js';
import { explainPattern } from '../../../logs/explain/explain-pattern.js';
import { Grok } from '../../../logs/grok/grok.js';

const flatten = (parts) => parts.flatMap(({ source, meaning, parts }) => [[source, meaning], ...flatten(parts)]);

/** The text that matched, then each step of the trail. */
function failure(pattern: Pattern | Grok, text: string): string[] {
  const { outcome } = explainPattern(pattern, text);
  if (outcome.matched) throw new Error('It matched');
  const steps = outcome.trail.map(({ definition, source, start, end }) => `${definition}: ${source.slice(start, end)}`);
  return [text.slice(outcome.start, outcome.reached), ...steps];
}

describe('parts', () => {
  it('describes a regex', () => {
    expect(flatten(explainPattern(Pattern.compile('^(?<id>\\d++)(?:ab|[^x-z])*?(?<!\\s)\\1\\R')).parts)).toEqual([
      ['^', 'the start of the text'],
      ['(?<id>\\d++)', 'group 1 (id): a digit, 1 or more times, never giving back'],
      ['(?:ab|[^x-z])*?', 'any number of times, as few as will do: the first that fits of'],
      ['ab', 'the text "ab"'],
      ['[^x-z]', 'any character but "x" to "z"'],
      ['(?<!\\s)', 'not preceded by: white space'],
      ['\\1', 'the text of group 1 (id) again'],
      ['\\R', 'a line break, CRLF included'],
    ]);
  });

  it("describes a grok in the user's spelling, opening only definitions that hold fields", () => {
    const grok = Grok.compile('^%{IP:ip}{%{PAIR}\\h{,2}', { definitions: { PAIR: '=%{INT:n:int}' } });
    expect(flatten(explainPattern(grok).parts)).toEqual([
      ['^', 'the start of a line'],
      ['%{IP:ip}', 'the field ip: IP'],
      ['{', '"{"'],
      ['%{PAIR}', 'PAIR'],
      ['=', '"="'],
      ['%{INT:n:int}', 'the field n (integer): INT'],
      ['\\h{,2}', '"0" to "9", "A" to "F" or "a" to "f", 0 to 2 times'],
    ]);
  });

  it('shows a call as itself, not as all the text back to its group', () => {
    const { parts } = explainPattern(Grok.compile('(?<a>x)y\\g<a>'));
    expect(parts.map(({ source }) => source)).toEqual(['(?<a>x)', 'y', '\\g<a>']);
  });

  it('says when a search may not be linear', () => {
    expect(explainPattern(Pattern.compile('a+'))).toMatchObject({ linear: true, outcome: null });
    const account = explainPattern(Pattern.compile('(a+)\\1'));
    expect(account.linear).toBe(false);
    expect(String(account)).toContain('more than linear time');
  });
});

it('gives the groups or fields of a match', () => {
  expect(explainPattern(Pattern.compile('(a)|(?<b>b)'), 'xb').outcome).toEqual({
    matched: true,
    start: 1,
    end: 2,
    groups: [
      { name: '1', value: null, start: -1, end: -1 },
      { name: 'b', value: 'b', start: 1, end: 2 },
    ],
  });
  expect(explainPattern(Grok.compile('%{INT:v}|%{WORD:v}'), ' x').outcome).toMatchObject({
    groups: [{ name: 'v', value: 'x', start: 1, end: 2 }],
  });
});

describe('a failure', () => {
  it.each([
    ['abc', 'xxabx', 'ab', 'abc'],
    ['😀b+c', 'x😀bbd', '😀bb', 'c'],
    ['a(?:bcd)?e', 'abcx', 'abc', 'bcd'],
    ['a(?:b|cde|f)', 'acdx', 'acd', 'cde'],
    ['a(?:b|c)', 'ax', 'a', 'b|c'],
    ['a(?=b+c)', 'abbd', 'abb', 'c'],
    ['a(?!b)', 'ab', 'a', '(?!b)'],
    ['(a)-\\1', 'a-b', 'a-', '\\1'],
    ['a.*=\\d', 'a b=c d', 'a b=', '\\d'],
    ['a', '', '', 'a'],
  ])('of %s on "%s"', (regex, text, matched, blamed) => {
    expect(failure(Pattern.compile(regex), text)).toEqual([matched, `null: ${blamed}`]);
  });

  it('is followed down through the definitions', () => {
    const grok = Grok.compile('%{WORD:w} %{SIZE:size}!', { definitions: { SIZE: '%{INT}%{UNIT}', UNIT: ' ?[kM]B' } });
    expect(failure(grok, 'a 12 kb!')).toEqual(['a 12 k', 'null: %{SIZE:size}', 'SIZE: %{UNIT}', 'UNIT: B']);
  });

  it('is not blamed on DATA, nor on a longer attempt at the wrong place', () => {
    const grok = Grok.compile('%{COMMONAPACHELOG}');
    const line =
      '1.2.3.4 - - [02/Jan/2024:03:04:05 +0000] "GET / HTTP/1.1" 200 5 and a tail that-is-longer-than-all-that';
    expect(failure(grok, line.replace('200', 'OK')).at(-1)).toContain('response');
    expect(failure(grok, line.replace('Jan', 'Xan'))).toContain('HTTPDATE: %{MONTH}');
  });

  it('is found among thousands of alternatives', () => {
    const words = Array.from({ length: 3000 }, (_, i) => `w${i}x`).join('|');
    expect(failure(Pattern.compile(`=(?:${words})`), '=!')).toEqual(['=', `null: ${words}`]);
  });

  it.each([
    ['日本語 ', 7],
    ['😀 ', 3],
    ['e\u0301 ', 2],
  ])('after %s has its caret in column %i', (head, column) => {
    const text = String(explainPattern(Pattern.compile(`${head}\\d`), `${head}x`));
    expect(text).toContain(`\n  ${head}x\n  ${' '.repeat(column)}^\n`);
  });

  it.each(['00ad', '061c', '3000'])('at U+%s, which cannot be seen, names it', (hex) => {
    const text = `a${String.fromCharCode(Number.parseInt(hex, 16))}b`;
    expect(String(explainPattern(Pattern.compile('a b'), text))).toContain(`Found:    "\\u${hex}"`);
  });

  it('is shown with carets, and with no control characters', () => {
    const text = String(explainPattern(Grok.compile('%{IP:client}\\t%{INT:status}'), '10.0.0.1\t\u001b[31m'));
    expect(text.split('\n\n').at(-1).split('\n')).toEqual([
      'No match. The best attempt matched from 0 to 9:',
      '  10.0.0.1\\t\\u001b[31m',
      '            ^',
      'Expected: a digit, 1 or more times',
      'Found:    "\\u001b"',
      'In the pattern:',
      '  %{IP:client}\\t%{INT:status}',
      '                ^^^^^^^^^^^^^',
      'In INT:',
      '  [-+]?\\d+',
      '       ^^^',
    ]);
  });
});

it('wants a compiled pattern', () => {
  expect(() => explainPattern('a' as never)).toThrow('a Pattern or a Grok');
});
