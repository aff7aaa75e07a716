/** Finds the JDK that judges our answers. Only version 25 will do: others answer differently. */
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';

function isJdk25(java: string): boolean {
  // Our Java programs run as source files, which needs the compiler that a bare runtime lacks.
  const { stdout } = spawnSync(java, ['--list-modules'], { encoding: 'utf8' });
  return /^jdk\.compiler@25\b/m.test(stdout ?? '');
}

/** The path of JDK 25's `java`, from JAVA_HOME or else PATH, or null where there is none. */
export function findJdk25(): string | null {
  const { JAVA_HOME, PATH = '' } = process.env;
  const folders = [...(JAVA_HOME ? [join(JAVA_HOME, 'bin')] : []), ...PATH.split(delimiter).filter(Boolean)];
  const name = process.platform === 'win32' ? 'java.exe' : 'java';
  return folders.map((folder) => join(folder, name)).find(isJdk25) ?? null;
}

/** As `findJdk25`, but throws where there is none. */
export function requireJdk25(): string {
  const java = findJdk25();
  if (java === null) throw new Error('This needs JDK 25. Set JAVA_HOME to one, or put its `java` on PATH.');
  return java;
}
