/**
 * Takes a sample from the start of an input, for a run that must learn something before it can read the records: the
 * format, or the year. The sample is a fixed number of lines, so what is learned does not depend on the size of a read,
 * on how the input is packed, or on which part of it a job was given.
 */
import { Buffer } from 'node:buffer';
import { AnsiStripper } from '../base/ansi.js';
import { ByteBuffer } from '../base/byte-buffer.js';
import { countLineEnds, findLines } from '../base/line-ends.js';
import { validUtf8 } from '../base/utf8.js';
import { settlesWithin } from '../base/waiting.js';
import type { Survey } from '../formats/survey.js';
import type { RecordStart } from '../records/record-start.js';
import { decoded } from './encoding.js';
import { openInput } from './open.js';
import { type InputReader, prepend } from './reader.js';

const SAMPLE_LINES = 1000;
const SAMPLE_BYTES = 1 << 22;
const READ_BYTES = 1 << 16;
/** A pipe or a followed file may take hours to fill a sample. After this long, the lines so far are tried. */
const PATIENCE_MS = 1000;

/** @internal */
export interface Sample {
  /** The input's name. */
  readonly input: string;
  readonly lines: readonly string[];
  /** When the input was last written to, in milliseconds since 1970. */
  readonly modified: number;
}

/** @internal */
export interface Findings {
  readonly survey: Survey;
  readonly recordStart: RecordStart | undefined;
  readonly warnings: readonly string[];
}

/** @internal */
export interface Surveyor {
  /** Whether the run can answer from a line that has not ended yet. */
  readonly readsOpenLines?: boolean;
  /** Whether so short a sample will do, when more is slow to come. */
  canJudge(lines: readonly string[]): boolean;
  survey(sample: Sample): Findings;
}

/**
 * @param judge Given for an input that may keep the run waiting.
 * @returns The sample's lines, and a reader of all the input. An error met on the way is thrown when that gets to it.
 * @internal
 */
export async function sampled(reader: InputReader, judge?: Surveyor) {
  const head = new ByteBuffer();
  const chunk = Buffer.allocUnsafe(READ_BYTES);
  let reading: Promise<number> | undefined;
  let deadline = Number.POSITIVE_INFINITY;
  let takesLastLine = false;
  // A CRLF between two reads counts twice here, so the count is checked before it ends the loop.
  for (let lineEnds = 0; head.length < SAMPLE_BYTES; ) {
    if (lineEnds >= SAMPLE_LINES && countLineEnds(head.content()) >= SAMPLE_LINES) break;
    reading = (async () => reader.read(chunk))();
    if (judge !== undefined && (judge.readsOpenLines ? head.length : lineEnds) > 0) {
      deadline = Math.min(deadline, performance.now() + PATIENCE_MS);
      const isSlow = !(await settlesWithin(reading.catch(ignore), Math.max(0, deadline - performance.now())));
      takesLastLine = judge.readsOpenLines === true;
      if (isSlow && judge.canJudge(linesOf(head.content(), takesLastLine))) break;
    }
    const count = await reading.catch(ignore);
    takesLastLine = !count;
    if (!count) break;
    reading = undefined;
    head.appendBytes(chunk.subarray(0, count));
    lineEnds += countLineEnds(chunk.subarray(0, count));
  }
  const rest = reading === undefined ? reader : resumed(reading, chunk, reader);
  return { lines: linesOf(head.content(), takesLastLine), reader: prepend(head.content(), rest) };
}

/**
 * The lines of a sample from the start of a regular file, by a read of its own.
 * @internal
 */
export async function sampleFile(path: string | URL, encoding: string | undefined, stripsAnsi: boolean) {
  const file = await openInput(path);
  try {
    const text = await decoded(file, { encoding, warn: ignore });
    return (await sampled(stripsAnsi ? withoutSequences(text) : text)).lines;
  } finally {
    file.close();
  }
}

/** @internal */
export function withoutSequences(reader: InputReader): InputReader {
  const stripper = new AnsiStripper();
  return {
    async read(into) {
      for (let count = await reader.read(into); count > 0; count = await reader.read(into)) {
        const left = stripper.strip(into.subarray(0, count));
        if (left > 0) return left;
      }
      return 0;
    },
  };
}

/** Goes on after a read into `chunk` that was left waiting, or that ended the input or failed. */
function resumed(reading: Promise<number>, chunk: Buffer, reader: InputReader): InputReader {
  let rest: InputReader | undefined;
  return {
    async read(into) {
      if (rest === undefined) {
        const count = await reading;
        if (count === 0) return 0;
        rest = prepend(chunk.subarray(0, count), reader);
      }
      return rest.read(into);
    },
  };
}

/** A last line with no end counts if that is asked for, or if it is all there is to go by. */
function linesOf(head: Buffer, takesLastLine: boolean): string[] {
  const bytes = head.subarray(0, SAMPLE_BYTES);
  const lines: string[] = [];
  const { starts, ends } = findLines(bytes);
  for (const [line, end] of ends.subarray(0, SAMPLE_LINES).entries()) {
    const isWhole = end < bytes.length || takesLastLine || line === 0;
    if (isWhole) lines.push(validUtf8(bytes.subarray(starts[line], end)).toString());
  }
  return lines;
}

function ignore(): undefined {}
