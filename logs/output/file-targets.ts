/** Two ways to write a regular file, neither of which harms what it holds before there is something to put there. */

import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { descriptorTarget, type Target } from './targets.js';

/** Leaves room for the rest of a staging name within the 255 bytes that file systems allow. */
const LONGEST_STEM = 64;
const PERMISSIONS = 0o777;

/**
 * Writes in place, so that the file can be read as it grows. It is emptied at the first write, not when it is opened.
 * @internal
 */
export function growingFile(path: string): Target {
  const descriptor = openSync(path, constants.O_WRONLY | constants.O_CREAT);
  const target = descriptorTarget(descriptor);
  let isEmptied = false;
  const empty = () => {
    if (!isEmptied) ftruncateSync(descriptor);
    isEmptied = true;
  };
  return {
    write(bytes) {
      empty();
      return target.write(bytes);
    },
    close(keep) {
      if (keep) empty();
      closeSync(descriptor);
    },
  };
}

/**
 * Writes a hidden file beside the real one, and renames it at the end. A rename is atomic, so whenever the run is
 * killed, the name holds either what it held before or the whole output. Two runs at once do not mix.
 * @internal
 */
export function stagedFile(given: string): Target {
  const earlier = statSync(given, { throwIfNoEntry: false });
  // A rename would get round the file's own protection.
  if (earlier !== undefined) accessSync(given, constants.W_OK);
  const path = behindLinks(given);
  const unique = `${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
  const staging = join(dirname(path), `.${basename(path).slice(0, LONGEST_STEM)}.${unique}.partial`);
  const descriptor = openSync(staging, 'wx', earlier && earlier.mode & PERMISSIONS);
  if (earlier !== undefined) copyAccess(earlier, descriptor);
  return {
    ...descriptorTarget(descriptor),
    close(keep) {
      try {
        // Otherwise a power cut could leave the new name on an empty file.
        if (keep) fsyncSync(descriptor);
        closeSync(descriptor);
        if (keep) renameSync(staging, path);
      } finally {
        rmSync(staging, { force: true });
      }
    },
  };
}

/** Where a symbolic link leads, even if nothing is there yet. */
function behindLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return behindLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function copyAccess({ mode, uid, gid }: Stats, descriptor: number): void {
  try {
    fchmodSync(descriptor, mode & PERMISSIONS);
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have no owners.
  }
}
