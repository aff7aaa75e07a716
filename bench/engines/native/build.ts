/** Compiles driver.cpp against the system's copy of a native engine, and keeps the result until either changes. */
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../stage.js';

/** Each engine's name for pkg-config. */
const LIBRARIES = { pcre2: 'libpcre2-8', re2: 're2', hyperscan: 'libhs' };

export type NativeEngine = keyof typeof LIBRARIES;

export const isNative = (engine: string): engine is NativeEngine => engine in LIBRARIES;

const SOURCES = join(ROOT, 'bench/engines/native');
const CACHE = join(ROOT, 'node_modules/.cache/native-peers');
const COMPILER = process.env.CXX ?? 'c++';

function outputOf(command: string, ...args: string[]): string | null {
  const { status, stdout } = spawnSync(command, args, { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : null;
}

export const nativeVersion = (engine: NativeEngine): string | null =>
  outputOf('pkg-config', '--modversion', LIBRARIES[engine]);

/** The driver's path, or null where the library, pkg-config or a C++ compiler is not installed. */
export function nativeDriver(engine: NativeEngine): string | null {
  const flags = outputOf('pkg-config', '--cflags', '--libs', LIBRARIES[engine]);
  const compiler = outputOf(COMPILER, '--version');
  if (flags === null || compiler === null) return null;

  const hash = createHash('sha256').update([compiler, flags, nativeVersion(engine)].join());
  for (const file of readdirSync(SOURCES)) hash.update(readFileSync(join(SOURCES, file)));
  const driver = join(CACHE, `${engine}-${hash.digest('hex').slice(0, 12)}`);
  if (existsSync(driver)) return driver;

  console.error(`Compiling the driver for ${engine}, which is kept for later runs.`);
  mkdirSync(CACHE, { recursive: true });
  const unfinished = `${driver}.${process.pid}`;
  const source = ['-O2', '-std=c++17', `-DENGINE="${engine}.hpp"`, join(SOURCES, 'driver.cpp')];
  execFileSync(COMPILER, [...source, '-o', unfinished, ...flags.split(/\s+/)], { stdio: 'inherit' });
  renameSync(unfinished, driver);
  return driver;
}
