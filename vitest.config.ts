import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** These need a browser, a compiler or a registry, so each has a command of its own, such as `npm run test:browser`. */
const SUITES_APART = ['browser', 'package', 'peers', 'runtimes'];

/** Tests that run what is in dist/. It is built once before them. */
const RUN_DIST = ['test/cli/**/*.test.ts', 'test/**/*.dist.test.ts'];

export default defineConfig(({ mode }) => {
  const globalSetup = 'test/build-dist.ts';
  const apart = SUITES_APART.map((suite) => `test/${suite}/**`);
  const projects = SUITES_APART.includes(mode)
    ? [{ name: mode, include: [`test/${mode}/*.test.ts`], globalSetup }]
    : [
        { name: 'source', include: ['test/**/*.test.ts'], exclude: [...apart, ...RUN_DIST] },
        { name: 'dist', include: RUN_DIST, exclude: apart, globalSetup },
      ];
  return {
    resolve: {
      alias: [
        { find: /^kopi-regex$/, replacement: source('index.ts') },
        { find: /^kopi-regex\/node$/, replacement: source('scanner/sources/node.ts') },
        { find: /^kopi-regex\/logs$/, replacement: source('logs/index.ts') },
        { find: /^kopi-regex\/unicode-names$/, replacement: source('engine/unicode/unicode-names.ts') },
        { find: /^kopi-regex\/charsets$/, replacement: source('scanner/charsets/charset-tables.ts') },
      ],
    },
    test: {
      projects: projects.map((test) => ({ extends: true as const, test })),
      setupFiles: 'test/yield-between-tests.ts',
      // No test asserts on time, so these only catch a hang.
      testTimeout: 120_000,
      hookTimeout: 300_000,
    },
  };
});
