/** Reads grok pattern files from disk, in an order that is the same on every system. */

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FileNotFoundException } from '../scanner/internal.js';
import { shown } from './base/quoting.js';
import { reasonOf } from './base/system-error.js';
import { textOfFile } from './input/encoding.js';

/**
 * The texts of Logstash pattern files, to pass as `definitions`. A later definition of a name wins.
 *
 * @param paths Files, or folders. A folder gives its files in order of name, but not hidden ones or subfolders.
 * @throws FileNotFoundException if one cannot be read
 */
export function loadDefinitions(...paths: (string | URL)[]): string[] {
  return paths.flatMap((given) => {
    const path = typeof given === 'string' ? given : fileURLToPath(given);
    try {
      return filesAt(path).map((file) => textOfFile(readFileSync(file)));
    } catch (cause) {
      const culprit = (cause as NodeJS.ErrnoException).path ?? path;
      throw new FileNotFoundException(`${shown(culprit)}: ${reasonOf(cause)}`, { cause });
    }
  });
}

/** @internal */
export function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !name.startsWith('.'));
  return names
    .sort()
    .map((name) => join(path, name))
    .filter((file) => statSync(file).isFile());
}
