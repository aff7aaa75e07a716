/** `npm run record`: asks JDK 25 every case in cases/ and writes its answers to fixtures/, then does the same for Scanner. */
import { asSource } from './case.js';
import { generated, WRITTEN } from './cases/index.js';
import { type Recording, writeFixture } from './fixtures.js';
import { Oracle, skipReason } from './oracle.js';

const oracle = new Oracle(new URL('./RegexOracle.java', import.meta.url));
try {
  for (const [name, cases] of Object.entries({ ...WRITTEN, generated: generated() })) {
    const recordings = (await oracle.ask(cases)).flatMap((line, index): Recording[] => {
      const reason = skipReason(line);
      if (reason === null) return [[cases[index], JSON.parse(line)]];
      if (name in WRITTEN) throw new Error(`The JDK has no answer (${reason}) for ${asSource(cases[index])}`);
      return [];
    });
    writeFixture(name, recordings);
    console.log(`${name}: recorded ${recordings.length} of ${cases.length} cases`);
  }
} finally {
  oracle.close();
}
await import('../scanner/record.js');
