/** How each engine is started on each host. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findJdk25 } from '../../scripts/jdk.js';
import { ROOT, type Stage } from '../stage.js';
import { ENGINE_NAMES, type EngineName, type Host } from './names.js';
import { isNative, nativeDriver, nativeVersion } from './native/build.js';

const CHROMIUM = process.env.CHROMIUM ?? '/usr/bin/chromium';

export interface Launcher {
  stage: Stage;
  /** Another build of this library, to run as the engine `baseline`. */
  baseline?: Stage;
  /** Where to write CPU profiles of this library. */
  profileFolder?: string;
}

/** The command that starts an engine, or null where it is not installed. */
export function commandOf(engine: EngineName, host: Host, launcher: Launcher): string[] | null {
  const { stage, baseline, profileFolder } = launcher;
  if (engine === 'baseline') return baseline ? commandOf('kopi', host, { stage: baseline }) : null;
  if (engine === 'jdk') {
    const java = findJdk25();
    return java === null ? null : [java, join(ROOT, 'bench/engines/Bench.java')];
  }
  if (isNative(engine)) {
    const driver = nativeDriver(engine);
    return driver === null ? null : [driver];
  }
  if (host === 'chromium') {
    if (!existsSync(CHROMIUM)) return null;
    const script = stage.browserProgram('bench/engines/page.ts');
    return [process.execPath, stage.program('bench/engines/chromium.ts'), engine, CHROMIUM, script];
  }
  const profiling = profileFolder && engine === 'kopi' ? ['--cpu-prof', `--cpu-prof-dir=${profileFolder}`] : [];
  return [process.execPath, ...profiling, stage.program('bench/engines/worker.ts'), engine, host];
}

/** The name and version of each peer that is a library and is installed. */
export function peerVersions(): string[] {
  const packageVersion = (name: string): string =>
    JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8')).version;
  return ENGINE_NAMES.flatMap((engine) => {
    if (engine === 're2js' || engine === 'rregex') return `${engine} ${packageVersion(engine)}`;
    const version = isNative(engine) && nativeVersion(engine);
    return version ? `${engine} ${version}` : [];
  });
}

export function runtimeOf(host: Host): string {
  if (host !== 'chromium') return `Node ${process.versions.node}${host === 'no-wasm' ? ', no WebAssembly' : ''}`;
  if (!existsSync(CHROMIUM)) return 'Chromium';
  const version = execFileSync(CHROMIUM, ['--version'], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
  return `Chromium ${/\d+/.exec(version)}`;
}
