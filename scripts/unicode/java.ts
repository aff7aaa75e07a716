/** Runs the Java programs in this folder on JDK 25. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { requireJdk25 } from '../jdk.js';
import type { Runs } from './pack.js';

/** Values for some code points only. */
type Sparse<Value> = [codePoint: number, value: Value][];

/** What UnicodeFacts.java prints. */
export interface Facts {
  category: Runs<number>;
  script: Runs<string>;
  scriptAliases: Record<string, string>;
  block: Runs<string>;
  blockSpellings: Record<string, string>;
  properties: Record<string, Runs<boolean>>;
  upperCase: Sparse<number>;
  lowerCase: Sparse<number>;
  digit: Sparse<number>;
  combiningClass: Runs<number>;
  decomposition: Sparse<[parts: number[], recomposes: boolean]>;
  graphemeBehaviour: Runs<number>;
  name: Sparse<string>;
}

export function runJava(program: string, options: string[], input = ''): string {
  const source = fileURLToPath(new URL(program, import.meta.url));
  return execFileSync(requireJdk25(), [...options, source], { input, encoding: 'utf8', maxBuffer: 1 << 29 });
}

export function askFacts(): Facts {
  const access = ['--add-opens=java.base/java.lang=ALL-UNNAMED', '--add-exports=java.base/sun.text=ALL-UNNAMED'];
  return JSON.parse(runJava('UnicodeFacts.java', access));
}
