import { expect, it } from 'vitest';
import { Grok } from '../../../logs/grok/grok.js';
import { GrokError } from '../../../logs/grok/grok-error.js';

it("reads java-grok's semicolon", () => {
  expect(Grok.compile('%{INT:cups;int} (?<hot;boolean>\\w+)').parse('2 true')).toEqual({ cups: 2, hot: true });
});

/** The slip, what the message says, the text that it points at, and the fields that it gives in a pattern file. */
const SLIPS: [string, string, string, object][] = [
  ['%{INT:[pot][size]?}', 'a quantifier goes after', '?}', { '[pot][size]': '2' }],
  ['%{INT:[pot][size?]}', 'cannot hold "?"', '?]}', { '[pot][size]': '2' }],
  ['(?<cups+>\\d)', 'cannot hold "+"', '+>', { cups: '2' }],
  ['%{INT:cups,int}', 'cannot hold ","', ',int', { cups: '2' }],
  ['%{INT:cups|-}', 'cannot hold "|"', '|-', { cups: '2' }],
  ['%{INT:cups > 1}', 'cannot hold ">"', '> 1', { cups: '2' }],
  ['%{INT:cups int}', 'as in :int', ' int', { cups: '2' }],
  ['%{INT: cups}', 'begin or end with a space', ' cups', { cups: '2' }],
  ['%{INT:cups :int}', 'begin or end with a space', ' :int', { cups: 2 }],
  ['%{INT:[pot][size}', 'Unclosed bracket', '}', { '[pot][size]': '2' }],
  ['%{INT:cups]}', "Unmatched ']'", ']}', { cups: '2' }],
  ['%{INT:cups:}', 'Unknown type ""', '}', { cups: '2' }],
  ['%{INT:cups:int:int}', 'Unknown type "int:int"', 'int:int', { cups: '2' }],
  ['%{INT:at;date;HH:mm}', 'Unknown type "date;HH:mm"', 'date;', { at: '2' }],
  ['%{INT cups}', 'Expected : or }', ' cups', {}],
  ['%{INT;cups}', 'Expected : or }', ';cups', {}],
  ['%{INT?}', 'Expected : or }', '?}', {}],
  ['%{ INT:cups}', 'must follow %{ at once', ' INT', { cups: '2' }],
];

it.each(SLIPS)('points at the slip in %s', (expression, problem, at) => {
  const compile = () => Grok.compile(expression);
  expect(compile).toThrow(GrokError);
  expect(compile).toThrow(problem);
  expect(compile).toThrow(`at index ${expression.indexOf(at)} of the expression`);
});

it.each(SLIPS)('passes over the slip in %s in a definition', (slip, _, __, fields) => {
  expect(Grok.compile('^%{SLIP}$', { definitions: { SLIP: slip } }).parse('2')).toEqual(fields);
});

it.each(['%{INT %{WORD:w}', '%{INT:n\\}x{', '%{INT) x'])('finds %s unclosed', (expression) => {
  expect(() => Grok.compile(expression)).toThrow(GrokError);
});

it('keeps unusual names, and text that only looks like a reference', () => {
  const names = ['größe', 'cs(User-Agent)', 'user name', 'a/b', 'a[0]', '$x', '@timestamp'];
  expect(Grok.compile(names.map((name) => `%{INT:${name}}`).join(' ')).fieldNames()).toEqual(names);
  expect(Grok.compile('%{ a } %{"b"} %{c d} %\\{INT n} [%{a-z]').parse('%{ a } %{"b"} %{c d} %{INT n} q')).toEqual({});
});

it('a name keeps its colons if a type follows it', () => {
  expect(Grok.compile('%{INT:pot:cups:int} %{INT:[pot:lid]:int}').parse('2 1')).toEqual({
    'pot:cups': 2,
    '[pot:lid]': 1,
  });
});
