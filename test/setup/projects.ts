/** Sorts the test files into Vitest's projects, by what each needs. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { type Import, importsIn, sourcesUnder } from '../project/import-graph.js';

type Project = TestProjectInlineConfiguration['test'];

/** These need a browser, a compiler, a cluster or a registry, so each has a command, such as `npm run test:browser`. */
const SUITES_APART = ['browser', 'package', 'peers', 'runtimes', 'slurm'];

/** Exhaustive or random checks, huge inputs and many processes. `npm run test:slow` runs them. */
const SLOW = [
  'test/cli/outputs.test.ts',
  'test/cli/pipes.test.ts',
  'test/cli/real-logs.test.ts',
  'test/cli/splitting.test.ts',
  'test/engine/limits.dist.test.ts',
  'test/engine/linear-time.test.ts',
  'test/engine/syntax/parse.test.ts',
  'test/engine/unicode/tables.test.ts',
  'test/logs/commands/commands.test.ts',
  'test/logs/formats/real-logs.test.ts',
  'test/logs/formats/records.test.ts',
  'test/logs/formats/robustness.test.ts',
  'test/logs/records/independence.dist.test.ts',
  'test/project/release.dist.test.ts',
  'test/scanner/stream/chunking.test.ts',
  'test/scanner/tokens/batches.test.ts',
];

/** dist/ is built once, before the tests that run it. */
const WITH_DIST = { globalSetup: 'test/setup/build-dist.ts' };

/** Loading the source and warming it up costs about a second, so files share their modules unless they have this. */
const FRESH = { setupFiles: ['test/setup/fresh-modules.ts'] };

/** Where this is set, Node spends most of each start on reading certificates, and these tests use no network. */
const OFFLINE = { env: { NODE_EXTRA_CA_CERTS: '' } };

/** Mocks would outlive their file, and a helper's hooks would run only for the first file that imports it. */
function needsFreshModules(file: string): boolean {
  const code = readFileSync(file, 'utf8');
  const helpers = importsIn(file, code).filter(({ target }) => target.startsWith('test/') && existsSync(target));
  const hasHooks = ({ target }: Import) => /^(after|before)(All|Each)\(|\bvi\./m.test(readFileSync(target, 'utf8'));
  return /\bvi\./.test(code) || helpers.some(hasHooks);
}

function projectOf(file: string): string {
  if (SLOW.includes(file)) return 'slow';
  if (file.startsWith('test/cli/') || file.endsWith('.dist.test.ts')) return 'dist';
  return needsFreshModules(file) ? 'fresh' : 'source';
}

export function projectsFor(mode: string): Project[] {
  if (SUITES_APART.includes(mode)) return [{ name: mode, include: [`test/${mode}/*.test.ts`], ...WITH_DIST, ...FRESH }];
  const files = readdirSync('test', { withFileTypes: true })
    .filter(({ name }) => !SUITES_APART.includes(name))
    .flatMap((entry) => (entry.isDirectory() ? sourcesUnder(`test/${entry.name}`) : [`test/${entry.name}`]))
    .filter((file) => file.endsWith('.test.ts'));
  const project = (name: string) => ({ name, include: files.filter((file) => projectOf(file) === name), ...OFFLINE });
  return [
    project('source'),
    { ...project('fresh'), ...FRESH },
    { ...project('dist'), ...FRESH, ...WITH_DIST },
    { ...project('slow'), ...FRESH, ...WITH_DIST },
  ];
}
