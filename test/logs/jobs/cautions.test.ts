import { describe, expect, test } from 'vitest';
import { replace, tokens } from '../../../logs/index.js';
import { collected, cutUp, extracted, file, messagesOf } from '../run-in-process.js';

const replaced = (pattern: string, replacement: string, text: string, options = {}) =>
  collected((common) => replace(pattern, replacement, Buffer.from(text), { ...options, ...common }));
const GROK = { grok: true };

describe('a likely mistake gets one warning, with its cause and the way out', () => {
  test.each([
    ['note=(?<note>.*)', 'note=a\u2028b\n', {}, /U\+2028.*\(\?d\)/],
    ['note=(?<note>.*)', 'note=a\u0085b\n', { scan: true }, /U\+0085.*\(\?d\)/],
    ['^\\w+$', 'word\u2029\n', {}, /U\+2029.*\(\?d\)/],
    ['.*', 'a\nb\n', { recordStart: '^\\d' }, /`recordStart` matches no line/],
    ['^cup', 'cup\ncup\n', { scan: true }, /\^ and \$.*\(\?m\)/],
    ['cup$', 'cup\ncup\n', { scan: true }, /\^ and \$.*\(\?m\)/],
    ['x=(\\d)', 'x=1\n', GROK, /plain group.*\(\?<name>/],
    ['x=(\\d)', 'x=1\n', { ...GROK, scan: true }, /plain group/],
  ])('%s on %j with %j', async (pattern, text, options, message) => {
    const inputs = [1, 2].map(() => cutUp(Buffer.from(text.repeat(3)), [text.length + 2]));
    const { problems } = await extracted(pattern, inputs, options);
    expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringMatching(message) }]);
  });

  test('a terminator is named with its line, also by replace', async () => {
    const { problems } = await replaced('pin=.*', 'pin=*', 'é\u2028\npin=1\u20282\n');
    expect(problems).toMatchObject([{ line: 2 }]);
  });

  test('a delimiter is anchored as a scan is', async () => {
    const outcome = await collected((common) => tokens(Buffer.from('a\n--\nb'), { delimiter: '^--$', ...common }));
    expect(messagesOf(outcome)).toEqual([expect.stringContaining('(?m)')]);
  });

  test('$1 after a plain group, before any output', async () => {
    const events: string[] = [];
    await replace('(pin=)%{INT:pin}', '$1***', Buffer.from('pin=4711'), {
      grok: true,
      output: (bytes) => events.push(Buffer.from(bytes).toString()),
      onProblem: ({ message }) => events.push(message),
    });
    expect(events).toEqual([expect.stringContaining('$1 is the field pin'), '4711***']);
    await expect(replaced('(pin=)%{INT}', '$1', '', GROK)).rejects.toThrow('No group 1: in grok only fields count');
  });
});

describe('an ordinary run gets none', () => {
  test.each([
    ['(?d)note=(.*)', 'note=a\u2028b\n', {}],
    ['note=(\\w)', 'note=a\u2028b\n', {}],
    ['note=%{GREEDYDATA:note}', 'note=a\u2028b\n', GROK],
    ['.*', 'banner\n1\n', { recordStart: '^\\d' }],
    ['.*', '', { recordStart: '^\\d' }],
    ['(?m)^cup$', 'cup\n', { scan: true }],
    ['\\Acup[^$]\\Z', 'cups', { scan: true }],
    ['(?:^|,)cup', 'cup\n', { scan: true }],
    ['(GET|PUT) %{INT:n}', 'GET 1\n', GROK],
    ['%{IP}', '::1\n', GROK],
  ])('%s on %j with %j', async (pattern, text, options) => {
    expect((await extracted(pattern, Buffer.from(text), options)).problems).toEqual([]);
  });

  test.each([
    ['%{INT:pin}(st|th)?', '$1', []],
    ['(?<pin>\\d(\\d)+)', '$1', []],
    ['%{INT:pin}', '$10', []],
    ['%{INT:pin}( |,)%{INT:cups}', '$1$2', [expect.stringContaining('$2 is the field cups')]],
    ['(%{INT:pin} )', '$1', [expect.stringContaining('$1 is the field pin')]],
  ])('unless a plain group opens before the numbered field: %s with %s', async (pattern, replacement, messages) => {
    expect(messagesOf(await replaced(pattern, replacement, '4711 2', GROK))).toEqual(messages);
  });

  test('a part that holds only what precedes the first record', async () => {
    const options = { recordStart: '^\\d', byteRange: { start: 0, end: 2 } };
    expect((await extracted('.*', file('banner.log', 'banner\n1\n'), options)).problems).toEqual([]);
  });
});

describe('grok', () => {
  test.each(['guest_name', '[guest][name]', 'guest.name', '1st', 'f1'])(
    'a replacement takes the field %s',
    async (name) => {
      const { text, problems } = await replaced(
        `%{WORD:${name}} (?:of) %{INT:f0}`,
        `$2\\\${x}\${${name}}`,
        'Ann of 7',
        GROK,
      );
      expect([text, problems]).toEqual([`7\${x}Ann`, []]);
    },
  );

  test.each(['\r\n', '\r'])('a scan takes %j as it does LF', async (lineEnd) => {
    const scan = async (end: string) => {
      const bytes = Buffer.from(`cup=tea${end}cup=é${end}`);
      return (await extracted('^cup=%{GREEDYDATA:cup}\\r?$', cutUp(bytes, [1]), { ...GROK, scan: true })).text;
    };
    expect([await scan(lineEnd), await scan('\n')]).toEqual(Array(2).fill('{"cup":"tea"}\n{"cup":"é"}\n'));
  });

  test('unless it asks for the CR', async () => {
    expect((await extracted('%{INT:n}\\r\\n', Buffer.from('1\r\n'), { ...GROK, scan: true })).text).toBe('{"n":"1"}\n');
  });
});

test.each([
  ['jdk25', ''],
  ['jdk17', '{"0":"thé"}\n'],
] as const)('wordBoundary %s', async (wordBoundary, text) => {
  for (const options of [{}, { scan: true }]) {
    expect((await extracted('\\bthé\\b', Buffer.from('du thé vert'), { ...options, wordBoundary })).text).toBe(text);
  }
});
