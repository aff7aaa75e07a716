/** Finds the JDK that judges our answers. That is version 25, as others answer differently, or 17 for its `\b`. */
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';

function isJdk(version: number, java: string): boolean {
  // Our Java programs are run from their source, which needs the compiler that a bare runtime lacks.
  const { stdout } = spawnSync(java, ['--list-modules'], { encoding: 'utf8' });
  return new RegExp(`^jdk\\.compiler@${version}\\b`, 'm').test(stdout ?? '');
}

/** The path of that version's `java`, from JAVA17_HOME or its like, JAVA_HOME or PATH, or null where there is none. */
export function findJdk(version: 17 | 25): string | null {
  const { JAVA_HOME, PATH = '' } = process.env;
  const homes = [process.env[`JAVA${version}_HOME`], JAVA_HOME].flatMap((home) => (home ? [join(home, 'bin')] : []));
  const folders = [...homes, ...PATH.split(delimiter).filter(Boolean)];
  const name = process.platform === 'win32' ? 'java.exe' : 'java';
  return folders.map((folder) => join(folder, name)).find((java) => isJdk(version, java)) ?? null;
}

/** As `findJdk`, but throws where there is none. */
export function requireJdk(version: 17 | 25): string {
  const java = findJdk(version);
  if (java !== null) return java;
  throw new Error(
    `This needs JDK ${version}. Set JAVA_HOME or JAVA${version}_HOME to one, or put its \`java\` on PATH.`,
  );
}

export const findJdk25 = (): string | null => findJdk(25);
export const requireJdk25 = (): string => requireJdk(25);
