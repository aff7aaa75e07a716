/** `npx tsx test/examples/record.ts`: runs each twin on JDK 25 and writes what it prints to fixtures/. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { requireJdk25 } from '../../scripts/jdk.js';
import { recordedOutput, TWINS } from './twins.js';

const java = requireJdk25();
for (const [example, twin] of Object.entries(TWINS)) {
  const source = fileURLToPath(new URL(twin, import.meta.url));
  writeFileSync(
    recordedOutput(example),
    execFileSync(java, ['-Dstdout.encoding=UTF-8', '-Dline.separator=\n', source]),
  );
}
