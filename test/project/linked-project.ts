import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

/** A user's folder, into which this checkout and these of its packages are linked. It lasts for the test file. */
export function linkedProject(...packages: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'kopi-project-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(resolve('.'), join(folder, 'node_modules/kopi-regex'));
  symlinkSync(resolve('dist/kopi.js'), join(folder, 'node_modules/.bin/kopi'));
  for (const name of packages) symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name));
  return folder;
}
