/** Runs one JavaScript engine in Chromium, and passes requests on to it: `chromium ENGINE BROWSER SCRIPT`. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium } from 'playwright-core';
import { serve } from '../child.js';
import { readJob } from './requests.js';

/** A page gets a fine clock only when it is isolated from other origins. */
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

const [engine, executablePath, script] = process.argv.slice(2);
const server = createServer(({ url }, response) => {
  const isScript = url === '/page.js';
  response.writeHead(200, { ...ISOLATION, 'content-type': isScript ? 'text/javascript' : 'text/html' });
  response.end(isScript ? readFileSync(script) : '<script type="module" src="/page.js"></script>');
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const browser = await chromium.launch({ executablePath });
const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/#${engine}`);
await page.waitForFunction(() => 'stopwatch' in globalThis);

await serve(([request, ...fields]) =>
  request === 'time'
    ? page.evaluate((milliseconds) => stopwatch.time(milliseconds), Number(fields[0]))
    : page.evaluate((job) => stopwatch.check(job), readJob(fields)),
);
await browser.close();
server.close();
