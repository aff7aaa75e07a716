/** Runs nginx on the loopback interface for a few requests, with an access log in each of these layouts. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { REQUESTS } from './events.js';

const HOST = '127.0.0.1';
const LAYOUTS = [
  `log_format main '$remote_addr - $remote_user [$time_local] "$request" '
     '$status $body_bytes_sent "$http_referer" "$http_user_agent" "$http_x_forwarded_for"';`,
  `log_format timed '$time_iso8601 $host "$request" $status rt=$request_time urt="$upstream_response_time" ua="$http_user_agent"';`,
  `log_format tabbed '$msec\\t$request_method\\t$request_uri\\t\${status}\\t$remote_user\\t$http_user_agent';`,
  `log_format json escape=json '{"time":"$time_iso8601","request":"$request","status":$status,"agent":"$http_user_agent"}';`,
];

export async function recordNginx() {
  const folder = mkdtempSync(join(tmpdir(), 'kopi-nginx-'));
  const port = await freePort();
  const names = LAYOUTS.map((layout) => layout.split(' ')[1]);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; error_log error.log error; events {}
     http {
       ${[...temporary, ...LAYOUTS].join('\n')}
       log_format clock '$msec';
       ${['combined', 'clock', ...names].map((name) => `access_log ${name}.log ${name};`).join('\n')}
       server { listen ${HOST}:${port}; location / { return 200 'ok'; } location /private { deny all; } }
     }`,
  );
  const nginx = spawn('/usr/sbin/nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], { env: { TZ: 'UTC' } });
  const exited = once(nginx, 'exit');
  try {
    while (!existsSync(join(folder, 'nginx.pid')) && nginx.exitCode === null) await sleep(20);
    for (const each of REQUESTS) await send(port, each);
  } finally {
    nginx.kill('SIGQUIT');
    await exited;
  }
  const read = (name: string) => readFileSync(join(folder, `${name}.log`), 'utf8');
  const recording = {
    times: read('clock').trim().split('\n').map(Number),
    combined: read('combined'),
    errors: read('error'),
    custom: LAYOUTS.map((layout, index) => ({ layout, log: read(names[index]) })),
  };
  rmSync(folder, { recursive: true });
  return recording;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function send(port: number, { method, path, agent, user, referrer }: (typeof REQUESTS)[number]): Promise<void> {
  const headers = { host: 'shop.example', 'user-agent': agent, ...(referrer && { referer: referrer }) };
  const sent = request({ host: HOST, port, method, path, headers, auth: user && `${user}:x`, agent: false }).end();
  const [response] = await once(sent, 'response');
  await once(response.resume(), 'end');
}
