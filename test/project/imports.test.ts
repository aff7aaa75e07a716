/** The rules of docs/architecture.md for who may import whom. */
import { expect, test } from 'vitest';
import { importsIn, importsInCircles, importsUnder } from './import-graph.js';

/** What each top folder may import besides itself. */
const MAY_IMPORT = {
  engine: [],
  scanner: ['engine', 'node'],
  logs: ['scanner', 'engine', 'node'],
  cli: ['logs', 'scanner', 'engine', 'node', 'commander', 'package.json'],
  playground: ['index.ts', 'logs', 'engine', 'node', 'esbuild'],
};

/** Each imports only from those after it. */
const ENGINE_LAYERS = [
  'api',
  'set',
  'search',
  'backends',
  'text',
  'prefilter',
  'bytecode',
  'rewrite',
  'analysis',
  'syntax',
  'unicode',
  'base',
];
const ENGINE_DOORS = ['engine/index.ts', 'engine/internal.ts'];
/** An entry point of the package that exports nothing, and is imported for its effect. */
const UNICODE_NAMES = 'engine/unicode/unicode-names.ts';
/** Compiled code calls back for its rarest instructions, and these are answered by the interpreter's own code. */
const BORROWS_FROM = { 'engine/backends/wasm/host.ts': 'interpreter' };

const imports = Object.keys(MAY_IMPORT).flatMap(importsUnder);
const partOf = (path, depth) => path.split(/[/:]/)[depth];
const within = (folder) => imports.filter(({ file, target }) => file.startsWith(folder) && target.startsWith(folder));
const listed = (found) => found.map(({ file, target }) => `${file} imports ${target}`);

test.each(Object.entries(MAY_IMPORT))('%s imports only itself and %j', (folder, others) => {
  const own = imports.filter(({ file }) => partOf(file, 0) === folder);
  expect(own).not.toEqual([]);
  expect(listed(own.filter(({ target }) => ![folder, ...others].includes(partOf(target, 0))))).toEqual([]);
});

test('the engine is entered only by its two doors', () => {
  const entering = imports.filter(({ file, target }) => partOf(file, 0) !== 'engine' && partOf(target, 0) === 'engine');
  expect(listed(entering.filter(({ target }) => ![...ENGINE_DOORS, UNICODE_NAMES].includes(target)))).toEqual([]);
});

test('the log tool and the command enter the scanner only by its doors', () => {
  const entering = imports.filter(({ file, target }) => /^(logs|cli)\//.test(file) && partOf(target, 0) === 'scanner');
  expect(entering).not.toEqual([]);
  expect(listed(entering.filter(({ target }) => !/^scanner\/(index|internal)\.ts$/.test(target)))).toEqual([]);
});

test("the engine's layers import only downwards", () => {
  const rank = (path) => ENGINE_LAYERS.indexOf(partOf(path, 1));
  const inner = within('engine/').filter(({ file }) => !ENGINE_DOORS.includes(file));
  expect(listed(inner.filter(({ file, target }) => rank(file) < 0 || rank(target) < rank(file)))).toEqual([]);
});

test('no back end imports another, but as stated', () => {
  const backEndOf = (path) => path.match(/^engine\/backends\/(\w+)\//)?.[1];
  const crossing = within('engine/backends/').filter(
    ({ file, target }) => ![undefined, backEndOf(file), BORROWS_FROM[file]].includes(backEndOf(target)),
  );
  expect(listed(crossing)).toEqual([]);
});

test('no folders import each other in a circle', () => {
  expect(listed(importsInCircles(imports))).toEqual([]);
});

test('a circle is found through types, subfolders and loose files', () => {
  const circle = [
    ...importsIn('top/a/deep/one.ts', "import type {\n  Two,\n} from '../../b/two.js';"),
    ...importsIn('top/b/two.ts', "export * from '../loose.js';"),
    ...importsIn('top/loose.ts', "await import('./a/other.js');"),
  ];
  const entry = importsIn('top/index.ts', "import './a/other.js';");
  expect(circle).toHaveLength(3);
  expect(importsInCircles([...circle, ...entry])).toEqual(circle);
  expect(importsInCircles([...circle.slice(0, 2), ...entry])).toEqual([]);
});
