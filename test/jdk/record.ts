/**
 * `npm run record`: asks the JDK every case in cases/ and writes its answers to fixtures/, then does the same for Scanner.
 * Given the names of some fixtures, it records only those. The judge is JDK 25, but JDK 17 for the fixture of that name.
 */
import { asSource } from './case.js';
import { generated, WRITTEN } from './cases/index.js';
import { type Recording, writeFixture } from './fixtures.js';
import { jdk17Oracle } from './jdk17.js';
import { Oracle, skipReason } from './oracle.js';

const names = process.argv.slice(2);
for (const [name, cases] of Object.entries({ ...WRITTEN, generated: generated() })) {
  if (names.length > 0 && !names.includes(name)) continue;
  const oracle = name === 'jdk17' ? jdk17Oracle() : new Oracle(new URL('./RegexOracle.java', import.meta.url));
  const lines = await oracle.ask(cases).finally(() => oracle.close());
  const recordings = lines.flatMap((line, index): Recording[] => {
    const reason = skipReason(line);
    if (reason === null) return [[cases[index], JSON.parse(line)]];
    if (name in WRITTEN) throw new Error(`The JDK has no answer (${reason}) for ${asSource(cases[index])}`);
    return [];
  });
  writeFixture(name, recordings);
  console.log(`${name}: recorded ${recordings.length} of ${cases.length} cases`);
}
if (names.length === 0) await import('../scanner/record.js');
