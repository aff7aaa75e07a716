/** Reads the files of `regexpFile`: a pattern a line, in any encoding and with any line ends that a log may have. */

import { readFileSync } from 'node:fs';
import { IllegalArgumentException } from '../../engine/internal.js';
import { FileNotFoundException } from '../../scanner/internal.js';
import { shown } from '../base/quoting.js';
import { reasonOf } from '../base/system-error.js';
import { textOfFile } from './encoding.js';
import { nameOf } from './identity.js';
import { isGzip, refusePacked } from './sniff.js';

/** @internal */
export interface PatternLabel {
  /** What `withPattern` reports. */
  readonly number: number;
  /** Its file and line, if it came from one. */
  readonly place?: string;
}

type Labelled = PatternLabel & { readonly source: string };

/**
 * The patterns that were given directly, and then those of the files. A blank line is no pattern, as it would match
 * every record. It is counted all the same, so that the numbers of a single file are its line numbers.
 * @internal
 */
export function numberedPatterns(given: readonly string[], files: readonly (string | URL)[]): Labelled[] {
  const patterns: Labelled[] = given.map((source, index) => ({ source, number: index + 1 }));
  let counted = patterns.length;
  for (const file of files) {
    if (file === '-') throw new IllegalArgumentException('`regexpFile` takes a file, not - for standard input');
    const name = shown(nameOf(file));
    const lines = linesOf(file, name);
    const before = patterns.length;
    lines.forEach((source, index) => {
      if (source.trim() !== '') patterns.push({ source, number: counted + index + 1, place: `${name}:${index + 1}` });
    });
    if (patterns.length === before) throw new IllegalArgumentException(`${name}: There is no pattern in it`);
    counted += lines.length;
  }
  return patterns;
}

function linesOf(file: string | URL, name: string): string[] {
  try {
    let bytes = readFileSync(file);
    // Loaded now, as zlib would add to every start.
    if (isGzip(bytes)) bytes = process.getBuiltinModule('node:zlib').gunzipSync(bytes);
    refusePacked(bytes);
    const lines = textOfFile(bytes).replaceAll('\r\n', '\n').replaceAll('\r', '\n').split('\n');
    if (lines.at(-1) === '') lines.pop();
    // Files that were joined keep their byte-order marks.
    return lines.map((line) => (line.startsWith('\ufeff') ? line.slice(1) : line));
  } catch (cause) {
    throw new FileNotFoundException(`${name}: ${reasonOf(cause)}`, { cause });
  }
}
