/** Writes scanner/charsets/charset-tables.json from JDK 25's answers: `npm run charsets:generate`. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { builtInCharset } from '../../scanner/charsets/built-in.js';
import { BYTE_VALUES, type CharsetTables, MAX_STATES } from '../../scanner/charsets/table-format.js';
import { unpackTransducer } from '../../scanner/charsets/transducer.js';
import { requireJdk25 } from '../jdk.js';
import { LEFT_OUT } from './left-out.js';
import { StatePacker } from './pack-states.js';

/** A line of DecoderLearner.java's output. */
type Learnt = { state: number[] } | { pair: number[] } | { names: string; modes: number[] };

function askLearner(...charsets: string[]): string[] {
  const program = fileURLToPath(new URL('DecoderLearner.java', import.meta.url));
  const output = execFileSync(requireJdk25(), [program, ...charsets], { encoding: 'utf8', maxBuffer: 2 ** 30 });
  return output.trimEnd().split('\n');
}

function packTables(learnt: readonly Learnt[]): CharsetTables {
  const packer = new StatePacker();
  const charsets: Record<string, number[]> = {};
  const states: string[] = [];
  const pairs: string[] = [];
  for (const line of learnt) {
    if ('state' in line) {
      const transitionOn = (_: unknown, byte: number) => ({
        target: line.state[2 * byte],
        output: line.state[2 * byte + 1],
      });
      states.push(packer.pack(Array.from({ length: BYTE_VALUES }, transitionOn)));
    } else if ('pair' in line) pairs.push(String.fromCharCode(...line.pair));
    else charsets[line.names] = line.modes;
  }
  return { charsets, states, repertoire: packer.repertoire, pairs };
}

// The order counts: once x-Big5-Solaris is loaded, the JDK's Big5 has its seven extra characters too.
const legacyNames = askLearner().filter((name) => builtInCharset(name) === undefined && !LEFT_OUT.includes(name));
const tables = packTables(askLearner(...legacyNames).map((line) => JSON.parse(line)));
for (const [names, starts] of Object.entries(tables.charsets)) {
  const { transitions } = unpackTransducer(names, starts, tables);
  if (transitions.length > MAX_STATES * BYTE_VALUES) throw new Error(`Too many states: ${names}`);
}
const target = fileURLToPath(new URL('../../scanner/charsets/charset-tables.json', import.meta.url));
writeFileSync(target, `${JSON.stringify(tables, null, 2)}\n`);
execFileSync('npx', ['biome', 'format', '--write', target]);
console.log(`Wrote ${Object.keys(tables.charsets).length} charsets in ${tables.states.length} states.`);
