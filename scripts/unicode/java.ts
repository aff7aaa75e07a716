/** Runs the Java programs in this folder on JDK 25. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { requireJdk25 } from '../jdk.js';
import type { Runs } from './pack.js';

const REJECTED = -2;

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
  /** The names of `Character`'s `is…` methods. */
  characterTests: string[];
  upperCase: Sparse<number>;
  lowerCase: Sparse<number>;
  digit: Sparse<number>;
  combiningClass: Runs<number>;
  decomposition: Sparse<[parts: number[], recomposes: boolean]>;
  graphemeBehaviour: Runs<number>;
  name: Sparse<string>;
}

/** Patterns to search one text with. */
export interface Sheet {
  readonly text: string;
  readonly patterns: readonly string[];
}

/** The start and end of every match in turn, or null for a pattern that is rejected. */
export type Answer = readonly number[] | null;

function runJava(program: string, options: string[], input?: Buffer): Buffer {
  const source = fileURLToPath(new URL(program, import.meta.url));
  return execFileSync(requireJdk25(), [...options, source], { input, maxBuffer: 1 << 30 });
}

export function askFacts(): Facts {
  const access = ['--add-opens=java.base/java.lang=ALL-UNNAMED', '--add-exports=java.base/sun.text=ALL-UNNAMED'];
  return JSON.parse(runJava('UnicodeFacts.java', access).toString());
}

function encodeInt(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

function encodeString(text: string): Buffer[] {
  return [encodeInt(text.length), Buffer.from(text, 'utf16le').swap16()];
}

/** The JDK's answer for each pattern of each sheet, in order. FindAll.java describes the format. */
export function* askMatches(sheets: readonly Sheet[]): Generator<Answer, void> {
  const questions = sheets.flatMap(({ text, patterns }) => [
    ...encodeString(text),
    encodeInt(patterns.length),
    ...patterns.flatMap(encodeString),
  ]);
  const output = runJava('FindAll.java', [], Buffer.concat([encodeInt(sheets.length), ...questions]));
  let offsets: number[] = [];
  for (let position = 0; position < output.length; position += 4) {
    const value = output.readInt32BE(position);
    if (value >= 0) {
      offsets.push(value);
    } else {
      yield value === REJECTED ? null : offsets;
      offsets = [];
    }
  }
}
