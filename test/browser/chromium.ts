/** Debian's Chromium, or the one in $CHROMIUM, and a web server on the loopback address for it to visit. */
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import { basename, extname, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** Sends the file of this folder that the last part of the path names. */
export function sendFile(response: ServerResponse, folder: string, path: string) {
  const file = join(folder, basename(path) || 'index.html');
  if (!existsSync(file)) response.writeHead(404).end();
  else response.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(readFileSync(file));
}

/** Returns a function that opens a path. Its test fails if the page logs an error or asks any other server for anything. */
export function useChromium(respond: RequestListener) {
  const server = createServer(respond);
  let browser: Browser;
  let origin: string;

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  return async (path: string, options?: BrowserContextOptions) => {
    const context = await browser.newContext(options);
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('request', (request) => request.url().startsWith(`${origin}/`) || faults.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(origin + path);
    return page;
  };
}
