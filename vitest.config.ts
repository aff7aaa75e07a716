import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { projectsFor } from './test/setup/projects.js';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig(({ mode }) => ({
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
    projects: projectsFor(mode).map((test) => ({ extends: true as const, test })),
    isolate: false,
    // The tests make much garbage that dies young.
    poolOptions: { forks: { execArgv: ['--max-semi-space-size=64'] } },
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    setupFiles: ['test/setup/yield-between-tests.ts'],
    // No test asserts on time, so these only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
}));
