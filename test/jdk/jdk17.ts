/** JDK 17 as the judge of `wordBoundary: 'jdk17'`. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireJdk } from '../../scripts/jdk.js';
import { Oracle } from './oracle.js';

/** The calls that SearchOracle.java knows. JDK 17 lacks some of the others, and words some errors differently. */
export const SEARCH_CALLS: ReadonlySet<string> = new Set(
  'find matches lookingAt finds findsWithEnds ends region reset useTransparentBounds useAnchoringBounds'.split(' '),
);

/** JDK 17 cannot run a program of several files from its source, so it is compiled first. */
export function jdk17Oracle(): Oracle {
  const java = requireJdk(17);
  const classes = mkdtempSync(join(tmpdir(), 'kopi-oracle-'));
  process.on('exit', () => rmSync(classes, { recursive: true }));
  const sources = ['SearchOracle', 'Server', 'Json'].map((name) =>
    fileURLToPath(new URL(`./${name}.java`, import.meta.url)),
  );
  execFileSync(java, ['com.sun.tools.javac.Main', '-d', classes, ...sources]);
  return new Oracle(['-cp', classes, 'jdk.SearchOracle'], java);
}
