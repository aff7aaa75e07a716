import { describe, expect, it } from 'vitest';
import { Pattern } from '../../../engine/api/pattern.js';
import { LimitExceededError, NullPointerException } from '../../../engine/base/errors.js';
import { readFields } from '../../../logs/commands/extract.js';
import { Grok } from '../../../logs/grok/grok.js';
import { GrokError } from '../../../logs/grok/grok-error.js';

const parse = (expression, line, options?) => Grok.compile(expression, options).parse(line);

describe('fields', () => {
  it('finds the first match anywhere in the line, or gives null', () => {
    const grok = Grok.compile('%{WORD:key}=%{INT:value}');
    expect(grok.parse('> a=1 b=2')).toEqual({ key: 'a', value: '1' });
    expect(grok.parse('a=b')).toBeNull();
    expect(grok.parse('c=3')).toEqual({ key: 'c', value: '3' });
    expect(parse('%{INT}', '1')).toEqual({});
  });

  it('keeps names as written, in order, also in inline groups', () => {
    const grok = Grok.compile("%{INT:a_b} %{INT:a.b} %{INT:[a][b]} (?<[c][d]>x)(?<@e-f>y)(?'g.h'z)");
    expect(grok.fieldNames()).toEqual(['a_b', 'a.b', '[a][b]', '[c][d]', '@e-f', 'g.h']);
    expect(Object.values(grok.parse('1 2 3 xyz'))).toEqual(['1', '2', '3', 'x', 'y', 'z']);
  });

  it('gives a shared name the value of the alternative that matched, and null where none did', () => {
    const grok = Grok.compile('^(?:%{INT:v}|<(?<v>\\w+)>|-)$');
    expect(['7', '<x>', '-'].map((line) => grok.parse(line).v)).toEqual(['7', 'x', null]);
  });

  it('treats __proto__ and constructor as plain fields and names', () => {
    const fields = parse('%{WORD:__proto__} %{WORD:constructor}', 'a b');
    expect(JSON.stringify(fields)).toBe('{"__proto__":"a","constructor":"b"}');
    expect(() => Grok.compile('%{constructor}', { definitions: {} })).toThrow('Unknown grok pattern constructor');
  });

  it.each([
    ['int', '-12', -12],
    ['int', '9007199254740993', 9007199254740993n],
    ['int', '1.5', '1.5'],
    ['long', '99999999999999999999', '99999999999999999999'],
    ['float', '0.1', 0.1],
    ['float', '-0.0', -0],
    ['float', '007.50', 7.5],
    ['float', '1.2.3', '1.2.3'],
    ['float', '-', '-'],
    ['double', '1e3', 1000],
    ['boolean', 'TRUE', true],
    ['string', '1', '1'],
  ])('converts :%s %s', (type, text, value) => {
    expect(parse(`%{NOTSPACE:a:${type}} (?<b:${type}>\\S+)`, `${text} ${text}`)).toEqual({ a: value, b: value });
  });

  it('converts as readFields does', async () => {
    const [expression, line] = ['%{INT:a:int} %{INT:b:long} %{NUMBER:c:float}', '5 9007199254740993 2.50'];
    const { value } = await readFields(expression, Buffer.from(line), { grok: true }).next();
    expect([value, parse(expression, line)]).toEqual(Array(2).fill({ a: 5, b: 9007199254740993n, c: 2.5 }));
  });

  it('takes float where alternatives say int and float', () => {
    expect(parse('%{INT:v:int}s|%{NUMBER:v:float}m', '1.5m')).toEqual({ v: 1.5 });
  });

  it('captures nothing but fields and the targets of back references', () => {
    const grok = Grok.compile('(a)(b)\\2%{Q:q}', { definitions: { Q: '(["\'])(\\w+)\\1' } });
    expect(grok.pattern.matcher('').groupCount()).toBe(3);
    expect(grok.parse('abb"x"')).toEqual({ q: '"x"' });
    expect(grok.parse(`abb"x'`)).toBeNull();
  });

  it('takes flags', () => {
    const flags = Pattern.CASE_INSENSITIVE | Pattern.DOTALL | Pattern.COMMENTS;
    expect(parse('a %{GREEDYDATA:rest} # all', 'Ab\nc', { flags })).toEqual({ rest: 'b\nc' });
  });
});

describe('definitions', () => {
  it('reads a file with a mark, CRLF, comments, tabs, indentation and trailing spaces', () => {
    const definitions = '\ufeffA\t a+\r\n\r\n  # B is next\r\n  B %{A:a}b \r\nBROKEN (';
    expect(parse('%{B}c', 'aab c', { definitions })).toEqual({ a: 'aa' });
  });

  it('lets later ones replace earlier ones, and reach into the built-in ones', () => {
    expect(parse('%{NUMBER:n}', '1 x y', { definitions: ['BASE10NUM x', { BASE10NUM: 'y' }] })).toEqual({ n: 'y' });
  });

  it('encloses a definition, so that its alternatives and options stay inside', () => {
    const grok = Grok.compile('^%{X}+c$', { definitions: { X: '(?i)a|b' } });
    expect([grok.parse('ABc'), grok.parse('abC')]).toEqual([{}, null]);
  });

  it('takes one made in place', () => {
    expect(parse('%{PAIR:a=\\d{2}}-%{PAIR:b}', '12-34')).toEqual({ a: '12', b: '34' });
  });

  it('ignores an unknown type in one, as Logstash does', () => {
    expect(parse('%{X}', '1', { definitions: 'X %{INT:n:integer}' })).toEqual({ n: '1' });
  });

  it('keeps the spaces of built-in ones under (?x)', () => {
    expect(parse('(?x) %{SYSLOGTIMESTAMP:t} \\s', 'Jan  2 03:04:05 ')).toEqual({ t: 'Jan  2 03:04:05' });
  });
});

describe('errors', () => {
  const definitions = { A: 'a%{B}', B: '%{A}?', OUTER: 'x %{NOPE}', OPEN: 'ab(c', BEHIND: 'x(?<=(?:ab)*)' };

  it.each([
    ['%{OUTER}', 'Unknown grok pattern NOPE, at index 2 of the definition of OUTER\nx %{NOPE}\n  ^'],
    ['%{greedy_data}', 'did you mean GREEDYDATA?'],
    ['%{A}', 'Circular grok pattern A (A -> B -> A)'],
    ['%{OPEN}', 'Unclosed group, at index 2 of the definition of OPEN'],
    ['%{BEHIND}', 'of the definition of BEHIND'],
    ['%{INT:n:integer}', 'Unknown type "integer"'],
    ['%{INT:}', 'The field has no name'],
    ['%{INT:a %{INT:b}', 'Unclosed %{INT, at index 0'],
    ['[%{INT:n}]', 'write \\[ to match a bracket'],
    ['a)', "Unmatched ')', at index 1 of the expression"],
    ['[a', 'Unclosed character class'],
    ['[z-a]', 'The range runs backwards'],
    ['a|*', 'Nothing to repeat'],
    ['a{3,1}', 'The counts run backwards'],
    ['[[:nope:]]', 'Unknown POSIX class [:nope:]'],
    ['\\p{Nope}', 'Unknown character property {Nope}'],
    ['\\k<x>', 'No group x comes before'],
    ['(?<p>\\(\\g<p>?\\))', 'recursion is not supported'],
    ['(a)?(?(1)b|c)', 'Conditional groups are not supported'],
    ['a\\', 'Nothing follows the backslash'],
  ])('%s', (expression, message) => {
    expect(() => Grok.compile(expression, { definitions })).toThrow(GrokError);
    expect(() => Grok.compile(expression, { definitions })).toThrow(message);
  });

  const chain = (length: number, link: (next: string) => string) =>
    Object.fromEntries(Array.from({ length: length + 1 }, (_, i) => [`D${i}`, i < length ? link(`%{D${i + 1}}`) : '']));

  it.each([
    ['doubling definitions', '%{D0}', chain(60, (next) => next + next)],
    ['a long chain', '%{D0}', chain(20_000, (next) => next)],
    ['deep groups', '('.repeat(100_000), {}],
    ['deep classes', '['.repeat(100_000), {}],
    ['stacked counts', `a${'{1}'.repeat(100_000)}`, {}],
  ])('stops at a limit for %s', (_, expression, definitions) => {
    expect(() => Grok.compile(expression, { definitions })).toThrow(LimitExceededError);
  });

  it.each([
    ['a long comment used often', '%{NOTE}'.repeat(40_000), { NOTE: `(?#${'x'.repeat(500_000)})` }],
    [
      'a long comment defined in place, used often',
      '%{USE}'.repeat(20_000),
      { USE: `%{NOTE=(?#${'x'.repeat(500_000)})}` },
    ],
  ])('does not read %s anew each time', (_, expression, definitions) => {
    expect(Grok.compile(expression, { definitions }).parse('')).toEqual({});
  });

  it('checks its arguments', () => {
    expect(() => Grok.compile(null)).toThrow(NullPointerException);
    expect(() => Grok.compile('a').parse(undefined)).toThrow(NullPointerException);
    expect(() => Grok.compile('a', { patterns: '' } as never)).toThrow('Unknown option patterns');
    expect(() => Grok.compile('a', { definitions: { A: /a/ } as never })).toThrow('definition of A must be a string');
    expect(() => Grok.compile('a', { definitions: new Uint8Array(1) as never })).toThrow('text of a pattern file');
    expect(() => Grok.compile('a', { flags: Pattern.LITERAL })).toThrow('LITERAL');
  });
});
