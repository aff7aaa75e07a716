import { afterEach, expect, test, vi } from 'vitest';
import initWabt from 'wabt';
import { CompilePlan } from '../../../../engine/backends/wasm/compile-plan.js';
import { tables } from '../../../../engine/backends/wasm/memory.js';
import { Mode } from '../../../../engine/base/query.js';
import { Pattern } from '../../../../engine/index.js';

const LINE = 'GET /index.html 200';
const REQUEST = '(\\w+) (\\S+) (\\d{3})';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('the module is valid by another reading, and uses SIMD', async () => {
  const { tree, traits, program, strategy } = Pattern.compile(REQUEST).compiled;
  const plan = new CompilePlan({ tree, traits, program, firstAllowance: strategy.allowances.first });
  const module = (await initWabt()).readWasm(plan.generate(Mode.Matches, false, null, tables), {});
  module.validate();
  expect(module.toText({})).toContain('i8x16.bitmask');
});

test('code is compiled again when the tables have been emptied', () => {
  const pattern = Pattern.compile('[a-fx-z]+\\d', 0, { tier: 'compiled' });
  expect(pattern.matcher('qabz1').replaceAll('-')).toBe('q-');
  tables.empty();
  expect(Pattern.compile('[g-w_]+;', 0, { tier: 'compiled' }).matcher('aq_;').replaceAll('-')).toBe('a-');
  expect(pattern.matcher('qabz1').replaceAll('-')).toBe('q-');
});

test('the interpreter takes over when the compiled stack is full', () => {
  const matcher = Pattern.compile('(a|ab)*c', 0, { tier: 'compiled' }).matcher(`${'a'.repeat(400_000)}c`);
  expect(matcher.matches() && matcher.start(1)).toBe(399_999);
});

test.each([
  ['lit', 'needle'],
  ['alt', 'needle|pin|thread'],
  ['inner', '\\w+dle'],
  ['streak', '[a-z]{6,}'],
  ['line', '(?m)^needle'],
  ['wide', 'needle|иголка'],
])('a match is found at every offset around a pause (%s)', (name, source) => {
  const pattern = Pattern.compile(source, 0, { tier: 'compiled' });
  for (let at = 65_536 - 40; at < 65_536 + 40; at++) {
    const text = `${(name === 'wide' ? '§' : '.').repeat(at - 1)}\nneedle${'.'.repeat(at)}\nneedle`;
    expect([...pattern.matcher(text).results()].map((match) => match.start())).toEqual([at, 2 * at + 7]);
  }
});

test.each([
  ['is missing', undefined],
  [
    'is forbidden',
    {
      Memory: WebAssembly.Memory,
      Module: class {
        constructor() {
          throw new WebAssembly.CompileError('Refused by the content security policy');
        }
      },
    },
  ],
])('the interpreter answers where WebAssembly %s', async (_, replacement) => {
  vi.resetModules();
  const fresh = await import('../../../../engine/index.js');
  vi.stubGlobal('WebAssembly', replacement);
  const pattern = fresh.Pattern.compile(REQUEST, 0, { tier: 'compiled' });
  expect(pattern.matcher(`${LINE}\n`.repeat(3000)).replaceAll('$3')).toBe('200\n'.repeat(3000));
  expect(pattern.explain().strategy).toContain('no WebAssembly');
});
