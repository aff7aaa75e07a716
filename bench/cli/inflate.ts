/** Inflates a file with Node's zlib and drops the text: the least that reading gzip can cost. */
import { createReadStream } from 'node:fs';
import { createGunzip } from 'node:zlib';

const STEP_BYTES = 1 << 20;

createReadStream(process.argv[2], { highWaterMark: STEP_BYTES })
  .pipe(createGunzip({ chunkSize: STEP_BYTES }))
  .resume();
