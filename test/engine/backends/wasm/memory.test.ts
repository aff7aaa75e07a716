import { afterEach, expect, test, vi } from 'vitest';
import { answered } from '../../search/answered.js';

const { Memory, Module, Instance, CompileError } = WebAssembly;
const TEXT = 'GET /index.html 200\n'.repeat(300);
const REQUEST = '(\\w+) (\\S+) (\\d{3})';

afterEach(() => {
  vi.unstubAllGlobals();
});

/** What is known of the host is kept for good, so each host needs an engine of its own. */
async function freshCompile() {
  vi.resetModules();
  const { Pattern } = await import('../../../../engine/index.js');
  return (source, tier = 'compiled') => Pattern.compile(source, 0, { tier });
}

const watched = (target, watch) =>
  new Proxy(target, {
    construct(_, args) {
      watch(...args);
      return new target(...args);
    },
  });

const throwing = (target, error) =>
  watched(target, () => {
    throw error;
  });

const webAssemblyWith = (changes) => ({ WebAssembly: { Memory, Module, Instance, ...changes } });

class BigEndianUint16Array extends Uint16Array {
  static of = (...units) => new Uint16Array(units.map((unit) => (unit << 8) | (unit >> 8)));
}

test.each([
  ['no WebAssembly', { WebAssembly: undefined }],
  ['forbids it', webAssemblyWith({ Module: throwing(Module, new CompileError('Refused by the security policy')) })],
  ['refuses the memory', webAssemblyWith({ Memory: throwing(Memory, new RangeError('could not allocate memory')) })],
  ['big-endian', { Uint16Array: BigEndianUint16Array }],
])('another back end answers, in little memory, and explain() says "%s"', async (reason, globals) => {
  const compile = await freshCompile();
  const sizes = [];
  vi.stubGlobal(
    'ArrayBuffer',
    watched(ArrayBuffer, (size) => sizes.push(size)),
  );
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  const pattern = compile(REQUEST);
  expect(pattern.matcher(TEXT).replaceAll('$3')).toBe('200\n'.repeat(300));
  expect(answered(pattern).compiled).toBe(0);
  expect(pattern.explain().strategy).toContain(reason);
  expect(Math.max(...sizes)).toBeLessThan(1 << 20);
});

test('memory is made only for compiled code, and not again for each large text', async () => {
  const compile = await freshCompile();
  const made = vi.fn();
  vi.stubGlobal('WebAssembly', webAssemblyWith({ Memory: watched(Memory, made) }).WebAssembly);
  expect(compile(REQUEST, 'interpreter').matcher(TEXT).find()).toBe(true);
  expect(made).not.toHaveBeenCalled();
  const pattern = compile('\\d');
  for (let i = 0; i < 4; i++) expect(pattern.matcher(`${'x'.repeat(4_200_000)}${i}`).find()).toBe(true);
  expect(answered(pattern).compiled).toBe(4);
  expect(made).toHaveBeenCalledTimes(2);
});

test('a stack overflow is passed on wherever it strikes, and is not held against the host or the pattern', async () => {
  const pattern = (await freshCompile())(REQUEST);
  const overflow = new RangeError('Maximum call stack size exceeded');
  // The first module tests the host, and the second is the pattern's.
  for (const name of ['Module', 'Memory', 'Module', 'Instance']) {
    vi.stubGlobal('WebAssembly', webAssemblyWith({ [name]: throwing(WebAssembly[name], overflow) }).WebAssembly);
    expect(() => pattern.matcher(TEXT).find()).toThrow(overflow);
    vi.unstubAllGlobals();
  }
  expect(pattern.matcher(TEXT).find()).toBe(true);
  expect(answered(pattern).compiled).toBe(1);
});
