/** A Slurm cluster of two nodes on this machine's loopback address, with all its files in one folder. */
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { hostname, userInfo } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';

export const NODES = ['one', 'two'];

export class Cluster {
  readonly env: NodeJS.ProcessEnv;
  private readonly daemons: ChildProcess[] = [];

  constructor(private readonly folder: string) {
    this.env = { ...process.env, SLURM_CONF: join(folder, 'slurm.conf'), PATH: `${process.env.PATH}:/usr/sbin` };
  }

  async start(): Promise<void> {
    // The daemons ask for no credentials, and listen at the address of the host's name.
    const { address } = await lookup(hostname(), 4);
    if (!address.startsWith('127.')) throw new Error(`${hostname()} must name a loopback address, not ${address}`);
    for (const name of ['state', ...NODES]) mkdirSync(join(this.folder, name), { recursive: true });
    writeFileSync(join(this.folder, 'slurm.conf'), configuration(this.folder, address, await freePorts(address, 3)));
    for (const [command, ...args] of [['slurmctld'], ...NODES.map((node) => ['slurmd', '-N', node])]) {
      const daemon = spawn(command, ['-D', ...args], { env: this.env, stdio: 'ignore' });
      await once(daemon, 'spawn');
      this.daemons.push(daemon);
    }
    const isReady = () => this.run('sinfo', '--noheader', '--format', '%D %t') === `${NODES.length} idle\n`;
    await vi.waitUntil(isReady, { timeout: 60_000, interval: 200 }).catch(() => {
      const logs = readdirSync(this.folder).filter((name) => name.endsWith('.log'));
      throw new Error(`Slurm did not start:\n${logs.map((name) => readFileSync(join(this.folder, name))).join('')}`);
    });
  }

  run(command: string, ...args: string[]): string {
    return spawnSync(command, args, { env: this.env, encoding: 'utf8', timeout: 30_000 }).stdout;
  }

  async stop(): Promise<void> {
    if (this.daemons.length === 0) return;
    this.run('scancel', '--me');
    const isIdle = () => this.run('squeue', '--noheader') === '';
    await vi.waitUntil(isIdle, { timeout: 30_000, interval: 200 }).finally(() => {
      const running = this.daemons.filter(({ exitCode, signalCode }) => exitCode === null && signalCode === null);
      return Promise.all(running.map((daemon) => daemon.kill() && once(daemon, 'exit')));
    });
  }
}

async function freePorts(address: string, count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, address));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function configuration(folder: string, address: string, [controllerPort, ...nodePorts]: number[]): string {
  const [host] = hostname().split('.');
  const { username } = userInfo();
  const nodeLine = (node: string, index: number) =>
    `NodeName=${node} NodeHostname=${host} NodeAddr=${address} Port=${nodePorts[index]} CPUs=1`;
  return `
ClusterName=kopi
SlurmctldHost=${host}(${address})
SlurmctldPort=${controllerPort}
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=${username}
SlurmdUser=${username}
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/%n
SlurmctldPidFile=${folder}/controller.pid
SlurmdPidFile=${folder}/%n.pid
SlurmctldLogFile=${folder}/controller.log
SlurmdLogFile=${folder}/%n.log
${NODES.map(nodeLine).join('\n')}
PartitionName=all Nodes=ALL Default=YES State=UP
`;
}
