/**
 * The script that `kopi extract` is measured against: readline, RegExp and JSON.stringify, written to be fast.
 * It takes lines by event and not by `await`, builds objects of one shape, and writes in batches.
 */
import { createReadStream, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { ACCESS_REGEX } from './access-log.js';

const BATCH_LENGTH = 1 << 16;

const plain = new RegExp(ACCESS_REGEX.replaceAll(/\?<\w+>/g, ''));
/** Gives the fields of COMBINEDAPACHELOG on these logs, with none of grok's checks of addresses and dates. */
const combined =
  /^(\S+) (\S+) (\S+) \[([^\]]+)\] "(?:(\w+) (\S+)(?: HTTP\/([\d.]+))?|(.*?))" (\d+) (?:(\d+)|-) ("[^"]*") ("[^"]*")/;

function plainFields(line: string): object | null {
  const m = plain.exec(line);
  if (m === null) return null;
  return {
    ip: m[1],
    identity: m[2],
    login: m[3],
    at: m[4],
    verb: m[5],
    url: m[6],
    http: m[7],
    code: m[8],
    size: m[9],
    from: m[10],
    browser: m[11],
  };
}

function grokFields(line: string): object | null {
  const m = combined.exec(line);
  if (m === null) return null;
  return {
    clientip: m[1],
    ident: m[2],
    auth: m[3],
    timestamp: m[4],
    verb: m[5] ?? null,
    request: m[6] ?? null,
    httpversion: m[7] ?? null,
    rawrequest: m[8] ?? null,
    response: m[9],
    bytes: m[10] ?? null,
    referrer: m[11],
    agent: m[12],
  };
}

const [kind, path] = process.argv.slice(2);
const fieldsOf = kind === 'grok' ? grokFields : plainFields;
let batch = '';

function flush(): void {
  writeSync(1, batch);
  batch = '';
}

createInterface({ input: createReadStream(path), crlfDelay: Number.POSITIVE_INFINITY })
  .on('line', (line) => {
    const fields = fieldsOf(line);
    if (fields !== null) batch += `${JSON.stringify(fields)}\n`;
    if (batch.length >= BATCH_LENGTH) flush();
  })
  .on('close', flush);
