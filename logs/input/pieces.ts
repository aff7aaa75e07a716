/** Turns a run's inputs into one sequence of blocks and problems. An input that cannot be read does not stop the others. */

import type { Stats } from 'node:fs';
import { IOException } from '../../scanner/internal.js';
import { countLineEnds } from '../base/line-ends.js';
import { reasonOf } from '../base/system-error.js';
import { interleave, settlesWithin } from '../base/waiting.js';
import type { Survey } from '../formats/survey.js';
import type { ByteRange, LogInput } from '../types/io.js';
import type { LogProblem } from '../types/reports.js';
import type { Block } from './block.js';
import { openRange } from './byte-range.js';
import { type Cut, type CutOptions, Cutter } from './cutter.js';
import { decoded, transcoded } from './encoding.js';
import { FollowedFile } from './follow.js';
import { lastHeaderIn } from './header-lines.js';
import { isPath, isSameFile, nameOf, regularFileOf } from './identity.js';
import { openInput } from './open.js';
import { ErrorAfterText, type InputReader, type OpenInput, supervised } from './reader.js';
import { type Surveyor, sampled, sampleFile, withoutSequences } from './sample.js';

/** A followed file that is quiet for this long is taken to have finished its last multi-line record. */
const QUIET_MS = 2000;
/** A read by another thread costs a turn of the event loop, so it is large. */
const BACKGROUND_READ_BYTES = 1 << 20;

/**
 * One pass over one input. A followed file starts a new one each time it is truncated or replaced.
 * @internal
 */
export interface Stream {
  name: string;
  /** How many lines the blocks that are done held. */
  linesDone: number;
  /** False for a part of a file. */
  isWhole: boolean;
  warnedOfBytes: boolean;
  /** Set by whoever takes the blocks, to hear no more of this input. */
  abandoned: boolean;
}

/** @internal */
export type Piece =
  | { readonly stream: Stream; readonly block: Block }
  | { readonly stream: Stream; readonly severity: LogProblem['severity']; readonly message: string };

/** @internal */
export interface ReadOptions extends CutOptions {
  readonly encoding: string | undefined;
  readonly byteRange: ByteRange | undefined;
  readonly follow: boolean;
  /** Whether each block is to know its `firstLine`, which costs a pass over all that comes before it. */
  readonly countsLines: boolean;
  readonly stripsAnsi: boolean;
  /** Is shown the start of each input before any of it is cut, and says where its records begin. */
  readonly surveyor: Surveyor | undefined;
  /** The files that the run writes to, which it must not read. */
  readonly outputFiles: readonly Stats[];
  readonly signal: AbortSignal;
  onRead(count: number): void;
}

/** @internal */
export function piecesOf(inputs: readonly LogInput[], options: ReadOptions): AsyncGenerator<Piece> {
  return options.follow ? interleave(inputs.map((input) => follow(input, options))) : inTurn(inputs, options);
}

async function* inTurn(inputs: readonly LogInput[], options: ReadOptions): AsyncGenerator<Piece> {
  for (const input of inputs) if (!options.signal.aborted) yield* new Pass(input, options).pieces();
}

async function* follow(input: LogInput, options: ReadOptions): AsyncGenerator<Piece> {
  for (let again = true; again && !options.signal.aborted; ) {
    const pass = new Pass(input, options);
    yield* pass.pieces();
    again = pass.followed?.fate !== undefined;
  }
}

class Pass {
  followed: FollowedFile | undefined;
  private readonly stream: Stream;
  private cutter: Cutter;
  private survey: Survey | undefined;
  private header: string | undefined;
  private opened: OpenInput | undefined;
  private linesRead = 0;

  constructor(
    private readonly input: LogInput,
    private options: ReadOptions,
  ) {
    this.stream = { name: nameOf(input), linesDone: 0, isWhole: true, warnedOfBytes: false, abandoned: false };
    this.cutter = new Cutter(options);
  }

  async *pieces(): AsyncGenerator<Piece> {
    const { stream } = this;
    try {
      const warnings: string[] = [];
      const reader = await this.openSurveyed(warnings);
      for (const message of warnings) yield { stream, severity: 'warning', message };
      const blocks = this.options.follow ? this.followedBlocks(reader) : this.blocks(reader);
      for await (const cut of blocks) {
        yield this.pieceOf(cut);
        if (stream.abandoned) return;
      }
      yield* this.lastPieces();
    } catch (error) {
      // An abort looks like a cut to gzip.
      if (this.options.signal.aborted) return;
      for (const cut of this.cutter.finish(error instanceof ErrorAfterText ? 'done' : 'cut')) yield this.pieceOf(cut);
      yield { stream, severity: 'error', message: reasonOf(error) };
    } finally {
      this.opened?.close();
    }
  }

  private async openSurveyed(warnings: string[]): Promise<InputReader> {
    const { input } = this;
    const { surveyor, byteRange, encoding, stripsAnsi, follow } = this.options;
    const open = async () => (stripsAnsi ? withoutSequences(await this.open(warnings)) : this.open(warnings));
    if (surveyor === undefined) return open();
    const file = regularFileOf(input);
    const adopt = (lines: readonly string[]): void => {
      const findings = surveyor.survey({ input: nameOf(input), lines, modified: file?.mtimeMs ?? Date.now() });
      warnings.push(...findings.warnings);
      this.survey = findings.survey;
      this.options = { ...this.options, recordStart: findings.recordStart };
      this.cutter = new Cutter(this.options);
    };
    // Where a range begins depends on what the start of the file shows.
    if (byteRange !== undefined && isPath(input)) {
      if (file !== undefined) adopt(await sampleFile(input, encoding, stripsAnsi));
      return open();
    }
    const mayWait = follow || file === undefined;
    const { lines, reader } = await sampled(await open(), mayWait ? surveyor : undefined);
    adopt(lines);
    return reader;
  }

  private async open(warnings: string[]): Promise<InputReader> {
    const { input, options, stream } = this;
    const { encoding, byteRange, signal } = options;
    const file = regularFileOf(input);
    if (options.outputFiles.some((output) => isSameFile(file, output))) throw new IOException('It is also the output');
    const range = byteRange !== undefined && isPath(input) ? openRange(input, byteRange, options) : undefined;
    if (options.follow && isPath(input) && file !== undefined) this.followed = new FollowedFile(input, signal);
    const raw = supervised(range?.reader ?? this.followed ?? (await openInput(input)), signal, options.onRead);
    this.opened = raw;
    stream.isWhole = range?.isWhole ?? true;

    if (range !== undefined && range.start > 0) {
      const mark = this.survey?.format?.headerMark;
      if (mark !== undefined) this.header = range.headerBefore(mark);
      if (options.countsLines) this.linesRead = stream.linesDone = range.countLinesBefore();
      else stream.name += ` from byte ${range.start}`;
      return encoding === undefined ? raw : transcoded(raw, encoding, range.chunksBefore());
    }
    const gzipRefusal = this.followed && '`follow` cannot read gzip, which is whole only once it is closed';
    return decoded(raw, { encoding, gzipRefusal, warn: (message) => warnings.push(message) });
  }

  private pieceOf(cut: Cut): Piece {
    const { countsLines } = this.options;
    const firstLine = countsLines ? this.linesRead + 1 : 0;
    if (countsLines) this.linesRead += countLineEnds(cut.data.content()) + cut.omittedLines;
    const { survey, header } = this;
    const mark = survey?.format?.headerMark;
    if (mark !== undefined) this.header = lastHeaderIn(cut.data.content(), mark) ?? header;
    return { stream: this.stream, block: { ...cut, input: nameOf(this.input), firstLine, survey, header } };
  }

  private async *blocks(reader: InputReader): AsyncGenerator<Cut> {
    const { cutter } = this;
    let ahead: Promise<number> | undefined;
    for (;;) {
      const count = await (ahead ?? reader.read(cutter.space()));
      if (count === 0) return;
      const block = cutter.add(count);
      if (this.opened?.readsInBackground?.()) {
        ahead = Promise.resolve(reader.read(cutter.space(BACKGROUND_READ_BYTES)));
        // A failure is thrown when its turn comes.
        ahead.catch(() => {});
      }
      if (block !== undefined) yield block;
    }
  }

  /** Reads into a buffer of its own, because the cutter's may be handed on while a read waits. */
  private async *followedBlocks(reader: InputReader): AsyncGenerator<Cut> {
    const { cutter } = this;
    const chunk = new Uint8Array(this.options.blockSize);
    for (;;) {
      const reading = Promise.resolve(reader.read(chunk));
      const waiting = (await settlesWithin(reading, QUIET_MS)) ? undefined : cutter.flushLines();
      if (waiting !== undefined) yield waiting;
      const count = await reading;
      if (count === 0) return;
      cutter.space().set(chunk.subarray(0, count));
      const block = cutter.add(count);
      if (block !== undefined) yield block;
    }
  }

  private *lastPieces(): Generator<Piece> {
    const { stream, cutter } = this;
    const fate = this.followed?.fate;
    if (fate === undefined && !this.options.signal.aborted) {
      for (const cut of cutter.finish('done')) yield this.pieceOf(cut);
      return;
    }
    const whole = cutter.flushLines();
    if (whole !== undefined) yield this.pieceOf(whole);
    // After an abort a half-written line is still in its file. Otherwise it is gone, and counts as unmatched.
    if (fate === undefined) return;
    const [rest] = cutter.finish('cut');
    const where = rest.data.length > 0 ? ' in the middle of a line' : '';
    yield this.pieceOf(rest);
    yield { stream, severity: 'warning', message: `The file was ${fate}${where}. Reading it from its start.` };
  }
}
