/** The unit of work: whole records of one input, with all that a job on any thread needs to know of them. */
import type { Survey } from '../formats/survey.js';
import type { Cut } from './cutter.js';

/** @internal */
export interface Block extends Cut {
  /** The input's name. */
  readonly input: string;
  /** The number of its first line in the input, from 1. It is 0 unless the run counts lines ahead. */
  readonly firstLine: number;
  /** What the start of the input showed, in a run that takes samples. */
  readonly survey?: Survey;
  /** The last line before the block that named the columns, in a format that has such lines. */
  readonly header?: string;
}

/**
 * The number in the input of a line that is counted from 0 in the block.
 * @internal
 */
export function lineNumber({ omittedLines }: Cut, firstLine: number, line: number): number {
  return firstLine + line + (line > 0 ? omittedLines : 0);
}
