/** Vitest's global set-up for tests that run dist/. */
import { execSync } from 'node:child_process';

export function setup() {
  execSync('npm run --silent build', { stdio: 'inherit' });
}
