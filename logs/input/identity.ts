/** What can be known of an input without opening it. */

import { existsSync, fstatSync, type Stats, statSync } from 'node:fs';
import type { LogInput } from '../types/io.js';

export const STANDARD_INPUT = 0;

export function isPath(input: LogInput): input is string | URL {
  return (typeof input === 'string' && input !== '-') || input instanceof URL;
}

export function nameOf(input: LogInput): string {
  return isPath(input) ? String(input) : input === '-' ? '(standard input)' : '(stream)';
}

/** What the file system says of an input that is a regular file. */
export function regularFileOf(input: LogInput | number): Stats | undefined {
  try {
    const file = input === '-' ? STANDARD_INPUT : input;
    const stats = typeof file === 'number' ? fstatSync(file) : isPath(file) ? statSync(file) : undefined;
    return stats?.isFile() ? stats : undefined;
  } catch {
    // Opening it will say why.
    return undefined;
  }
}

export function isMissing(input: LogInput): boolean {
  return isPath(input) && !existsSync(input);
}

export function isSameFile(one: Stats | undefined, other: Stats | undefined): boolean {
  return one !== undefined && other !== undefined && one.ino === other.ino && one.dev === other.dev;
}
