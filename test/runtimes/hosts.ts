/** How each host runs a program of program.ts in a user's folder. Each function resolves to the report's text. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';

const PACKAGES = resolve('test/runtimes/packages/node_modules');
const binary = (name: string) => join(PACKAGES, '.bin', name);

/** Commands that run a file. None may look for updates or packages. */
export const RUNTIMES = {
  'this Node': [process.execPath],
  'the newest Node': [binary('node')],
  Bun: [binary('bun'), '--no-install'],
  Deno: [binary('deno'), 'run', '--cached-only', '--allow-read', '--allow-write', '--allow-env', '--allow-sys'],
};

export async function execute([command, ...parts]: string[], cwd: string): Promise<string> {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  return (await promisify(execFile)(command, parts, { cwd, env, maxBuffer: 1 << 28, timeout: 110_000 })).stdout;
}

export async function inRuntime(runtime: string[], cwd: string, program: string) {
  writeFileSync(join(cwd, 'main.mjs'), `import { run } from './${program}'; process.stdout.write(await run());`);
  return execute([...runtime, 'main.mjs'], cwd);
}

/** With no configuration, so as CommonJS. */
export async function inJest(node: string[], environment: string, cwd: string, program: string) {
  const test = `test('runs', async () => require('fs').writeFileSync('report.json', await require('./${program}').run()));`;
  writeFileSync(join(cwd, 'report.test.js'), test);
  const options = [`--env=${join(PACKAGES, `jest-environment-${environment}`)}`, '--testTimeout=100000'];
  await execute([...node, binary('jest'), ...options, '--no-watchman', '--cacheDirectory=.jest'], cwd);
  return readFileSync(join(cwd, 'report.json'), 'utf8');
}

/** As a user's bundler would do it. */
function bundle(contents: string, cwd: string): string {
  const options = { bundle: true, format: 'esm', platform: 'browser', write: false };
  return buildSync({ ...options, stdin: { contents, resolveDir: cwd } }).outputFiles[0].text;
}

const WORKERD_CONFIG = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (services = [(
    name = "main",
    worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"),
  )]);`;

/** `workerd test` calls the worker's `test`, and opens no socket. */
export async function inWorkerd(cwd: string, program: string) {
  const worker = `import { run } from './${program}'; export default { async test() { console.log(await run()); } };`;
  writeFileSync(join(cwd, 'worker.js'), bundle(worker, cwd));
  writeFileSync(join(cwd, 'workerd.capnp'), WORKERD_CONFIG);
  return execute([binary('workerd'), 'test', 'workerd.capnp'], cwd);
}

/** With names unresolvable and no probes of the network, Firefox reaches only the address that it is given. */
const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
};

const PAGE = `<!doctype html><meta charset="utf-8"><script type="module">
  const body = await import('/page.js').then(({ run }) => run()).catch((error) => JSON.stringify({ error: String(error) }));
  fetch('/report', { method: 'POST', body });
</script>`;

/** Debian's Firefox, or the one in $FIREFOX. The page posts its report to a server on the loopback address. */
export async function inFirefox(cwd: string, program: string): Promise<string> {
  const script = bundle(`export { run } from './${program}';`, cwd);
  const server = createServer(async (request, response) => {
    if (request.url === '/report') server.emit('report', await text(request));
    const isScript = request.url === '/page.js';
    response
      .writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html' })
      .end(isScript ? script : PAGE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const profile = mkdtempSync(join(cwd, 'firefox-'));
  const preferences = Object.entries(FIREFOX_PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(profile, 'user.js'), preferences.join(''));
  const options = ['--headless', '--no-remote', '--profile', profile, `http://127.0.0.1:${server.address().port}/`];
  const env = { ...process.env, HOME: profile };
  const firefox = spawn(process.env.FIREFOX ?? 'firefox-esr', options, { env, stdio: 'ignore' });
  const exited = once(firefox, 'exit');
  onTestFinished(async () => {
    server.close();
    firefox.kill();
    await exited;
  });
  const failure = exited.then(([status]) => Promise.reject(new Error(`Firefox ended with status ${status}`)));
  const [report] = await Promise.race([once(server, 'report'), failure]);
  return report;
}
