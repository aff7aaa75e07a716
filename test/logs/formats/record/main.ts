/**
 * `npm run record:logs`: has the real programs write the fixtures that `kopi parse` is tested on. It needs JDK 25,
 * Python 3, and Debian's liblog4j2-java, liblogback-java and nginx-light.
 */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { requireJdk25 } from '../../../../scripts/jdk.js';
import { recordLibraries } from './libraries.js';
import { recordNginx } from './nginx.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const save = (name: string, recording: unknown) =>
  writeFileSync(here(`../fixtures/${name}.json`), `${JSON.stringify(recording, null, 1)}\n`);

save('libraries', recordLibraries());
save('nginx', await recordNginx());
writeFileSync(here('../../fields/fixtures/time-formats.tsv'), execFileSync(requireJdk25(), [here('TimeFormats.java')]));
