import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { sendFile, useChromium } from './chromium.js';

const PAGE = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/scenarios.js"></script>';
const sumBelow = (count) => (count * (count - 1)) / 2;

/** In chunks of an odd size, so that they end inside numbers, characters and line ends. */
async function sendNumbers(response) {
  const body = Buffer.from(Array.from({ length: 20_000 }, (_, i) => `${i} café ☕\r\n`).join(''));
  for (let at = 0; at < body.length; at += 4099) {
    response.write(body.subarray(at, at + 4099));
    await setImmediate();
  }
  response.end();
}

const open = useChromium(({ url }, response) => {
  if (url === '/numbers') sendNumbers(response);
  else if (url.endsWith('.js')) sendFile(response, url.startsWith('/dist/') ? 'dist' : 'test/browser', url);
  else {
    if (url === '/strict') response.setHeader('content-security-policy', "script-src 'self'");
    response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
  }
});

async function run(path) {
  const page = await open(path);
  return JSON.parse(await page.locator('output').textContent());
}

test.each(['compiled', 'hot'])('a %s pattern runs as WebAssembly', async (scenario) => {
  const { answer, wasm } = await run(`/#${scenario}`);
  expect(answer).toBe(sumBelow(50_000));
  expect(wasm.calls).toBeGreaterThan(0);
});

test('the interpreter gives the same answer without WebAssembly', async () => {
  expect(await run('/#interpreted')).toEqual({ answer: sumBelow(50_000), wasm: { instances: 0, calls: 0 } });
});

test('a large pattern compiles on the main thread', async () => {
  const { answer, wasm } = await run('/#large');
  expect(answer).toEqual(['rule0:a1', 'rule599:fade1234', 'rule42:b123']);
  expect(wasm.calls).toBeGreaterThan(0);
});

test('AsyncScanner reads the body of a fetch', async () => {
  expect((await run('/#fetched')).answer).toEqual({ sum: sumBelow(20_000), words: [' café ☕'] });
});

test('where the security policy forbids WebAssembly, the interpreter takes over without an error', async () => {
  expect(await run('/strict#forbidden')).toEqual({
    answer: { refusal: 'CompileError', sums: [sumBelow(50_000), sumBelow(50_000)], tokens: 100_000 },
    wasm: { instances: 0, calls: 0 },
  });
});

test('character names work once their table is imported', async () => {
  expect((await run('/#named')).answer).toBe(true);
});

test('Grok works without Node', async () => {
  expect((await run('/#grok')).answer).toEqual({ client: '10.0.0.8', verb: 'GET' });
});
