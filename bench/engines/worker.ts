/** Runs one JavaScript engine on Node: `worker ENGINE HOST`. */
import { serve } from '../child.js';
import { charScan } from './char-scan.js';
import type { Engine } from './job.js';
import { kopi } from './kopi.js';
import { kopiScanner } from './kopi-scanner.js';
import { re2js } from './re2js.js';
import { regExp, regExpWithNames } from './regexp.js';
import { readJob } from './requests.js';
import { rregex } from './rregex.js';
import { Stopwatch } from './stopwatch.js';

const ENGINES: Record<string, () => Engine | Promise<Engine>> = {
  kopi: async () => ({ ...(await kopi()), ...(await kopiScanner()) }),
  'kopi-loop': () => kopi('loop'),
  regexp: () => regExp,
  'regexp-named': () => regExpWithNames,
  'char-scan': () => charScan,
  re2js,
  rregex,
};

const [name, host] = process.argv.slice(2);
if (host === 'no-wasm') Reflect.deleteProperty(globalThis, 'WebAssembly');
const stopwatch = new Stopwatch(await ENGINES[name]());

await serve(([request, ...fields]) => {
  if (request === 'time') return stopwatch.time(Number(fields[0]));
  return request === 'once' ? stopwatch.once(readJob(fields)) : stopwatch.check(readJob(fields));
});
