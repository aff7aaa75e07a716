/**
 * One pattern over one text: what Matcher, Scanner and the log extractor sit on. It picks the tier, hands out matches
 * that the compiled tier found ahead, and replays a search on the interpreter when its exact traces are asked for.
 */

import type { Outcome } from '../backends/interpreter/interpret.js';
import type { Reader } from '../backends/interpreter/reader.js';
import { Bounds, MATCHES, Report, Status } from '../backends/wasm/protocol.js';
import type { Routine } from '../backends/wasm/tier.js';
import { Mode, type Query } from '../base/query.js';
import type { Text } from '../text/text.js';
import { type CompiledPattern, Exact } from './compiled-pattern.js';
import { NO_ROOM, takeOffsetRoom } from './offset-pool.js';

/** A find that goes on from the last one looks for this many times more matches than that one did. */
const BATCH_GROWTH = 4;

enum Certainty {
  No,
  Perhaps,
  Yes,
}

export class Search {
  text: Text;
  from = 0;
  to: number;
  transparent = false;
  anchoring = true;
  private readonly pattern: CompiledPattern;
  /** How many offsets a match has. */
  readonly stride: number;

  /** The captures of the current match start at `at`, and those of matches found ahead follow up to `lastAt`. */
  private offsets: Int32Array = NO_ROOM;
  private roomStart = 0;
  private roomSize = 0;
  private at = 0;
  private lastAt = 0;
  private batchSize = 1;
  /** The start that the next find must have for the matches found ahead to be its answers; -1 if there is none. */
  private nextStart = -1;
  /** Where to go on once they are used up. */
  private resumeAt = 0;

  /** The latest search, as it was asked. */
  private askedText: Text;
  private askedVersion = 0;
  private askedMode: Mode = Mode.Find;
  private askedStart = 0;
  private askedFrom = 0;
  private askedTo = 0;
  private askedBounds = 0;
  private askedPreviousEnd = 0;
  private askedLast = 0;
  private found = false;
  /** About the last match found ahead, or the failure: no earlier start depends on what follows the text. */
  private undecided = 0;
  private sawTextEnd: Certainty = Certainty.No;
  /** Set once the interpreter has run the latest search. */
  private traces: Reader | null = null;

  constructor(pattern: CompiledPattern, text: Text) {
    this.pattern = pattern;
    this.stride = pattern.program.captureRegisters;
    this.text = text;
    this.askedText = text;
    this.to = text.length;
  }

  /** `previousEnd` is where `\G` holds, and `last` is the end of the previous match as `\b{g}` reads it. */
  find(start: number, previousEnd: number = start, last: number = start): boolean {
    this.askedPreviousEnd = previousEnd;
    this.askedLast = last;
    if (start !== this.nextStart || !this.isAskedAsBefore()) return this.run(Mode.Find, start, start, 1);
    if (this.at === this.lastAt) return this.run(Mode.Find, start, this.resumeAt, this.batchSize * BATCH_GROWTH);
    this.askedStart = start;
    this.traces = null;
    this.moveTo(this.at + this.stride);
    return true;
  }

  lookingAt(previousEnd: number = this.from, last: number = this.from): boolean {
    this.askedPreviousEnd = previousEnd;
    this.askedLast = last;
    return this.run(Mode.LookingAt, this.from, this.from, 1);
  }

  matches(previousEnd: number = this.from, last: number = this.from): boolean {
    this.askedPreviousEnd = previousEnd;
    this.askedLast = last;
    return this.run(Mode.Matches, this.from, this.from, 1);
  }

  start(group: number): number {
    return this.offsets[this.at + 2 * group];
  }

  end(group: number): number {
    return this.offsets[this.at + 2 * group + 1];
  }

  /** `input` is the text as a string. */
  group(input: string, group: number): string | null {
    const { offsets } = this;
    const at = this.at + 2 * group;
    const start = offsets[at];
    return start < 0 ? null : input.substring(start, offsets[at + 1]);
  }

  copyGroups(): Int32Array {
    return this.offsets.slice(this.at, this.at + this.stride);
  }

  /** This and the methods below may replay the latest search, so ask before the text's content changes. */
  hitEnd(): boolean {
    return (!this.found && this.scannedToEnd()) || this.exactTraces().hitEnd;
  }

  requireEnd(): boolean {
    return this.exactTraces().requireEnd;
  }

  /** Where the JDK's next find resumes after a failure. Sub-matches move it: `\d{2}` on `123`, matches() then find(). */
  lastAfterFailure(): number {
    return this.pattern.interpret(this.askedText, this.query(this.askedStart), Exact.Last).reader.last;
  }

  /** Whether the outcome depends on the text ending where it does. Cheap when it does not. */
  needsMoreText(): boolean {
    if (!this.found && this.scannedToEnd() && this.askedTo === this.askedText.length) return true;
    return this.sawTextEnd !== Certainty.No && this.at === this.lastAt && this.settleSawTextEnd();
  }

  /** After a find: no match can start before this, however the text goes on. */
  undecidedFrom(): number {
    const { leaksCaptures, hasBackReference, readsLastEnd } = this.pattern.traits;
    // What failed attempts leave behind decides later ones, so none of them can be skipped when the search is repeated.
    if ((leaksCaptures && hasBackReference) || readsLastEnd) return this.askedStart;
    return this.found && !this.needsMoreText() ? this.start(0) : this.undecided;
  }

  private scannedToEnd(): boolean {
    return this.askedMode === Mode.Find && !this.pattern.starts.onlyFirst;
  }

  /** The compiled tier errs on the safe side; the interpreter repeats just the attempts that are in doubt. */
  private settleSawTextEnd(): boolean {
    if (this.sawTextEnd === Certainty.Perhaps) {
      const query = this.query(this.pattern.traits.leaksCaptures ? this.askedStart : this.undecided);
      this.noteOpenEnd(this.pattern.interpret(this.askedText, query, Exact.Match));
    }
    return this.sawTextEnd === Certainty.Yes;
  }

  private noteOpenEnd({ reader, undecidedFrom }: Outcome): void {
    this.undecided = undecidedFrom;
    this.sawTextEnd = reader.sawTextEnd ? Certainty.Yes : Certainty.No;
  }

  private exactTraces(): Reader {
    if (this.traces === null || this.pattern.traits.hasSweep) {
      this.traces = this.pattern.interpret(this.askedText, this.query(this.askedStart), Exact.Flags).reader;
    }
    return this.traces;
  }

  private bounds(): number {
    return (this.transparent ? Bounds.Transparent : 0) | (this.anchoring ? Bounds.Anchoring : 0);
  }

  private isAskedAsBefore(): boolean {
    const { text } = this;
    return (
      text === this.askedText &&
      text.version === this.askedVersion &&
      this.to === this.askedTo &&
      this.from === this.askedFrom &&
      this.bounds() === this.askedBounds
    );
  }

  private query(start: number): Query {
    return {
      mode: this.askedMode,
      start,
      from: this.askedFrom,
      to: this.askedTo,
      transparent: (this.askedBounds & Bounds.Transparent) !== 0,
      anchoring: (this.askedBounds & Bounds.Anchoring) !== 0,
      previousEnd: this.askedPreviousEnd,
      last: this.askedLast,
    };
  }

  /** No match starts from `start` up to `resumeAt`. */
  private run(mode: Mode, start: number, resumeAt: number, wanted: number): boolean {
    const { text, pattern } = this;
    this.askedText = text;
    this.askedVersion = text.version;
    this.askedMode = mode;
    this.askedStart = start;
    this.askedFrom = this.from;
    this.askedTo = this.to;
    this.askedBounds = this.bounds();
    this.nextStart = -1;
    this.traces = null;
    this.lastAt = this.at;
    const routine = pattern.tier?.routineFor(text, mode);
    return routine ? this.runCompiled(routine, resumeAt, wanted) : this.runInterpreted();
  }

  private runInterpreted(): boolean {
    const { text, pattern } = this;
    const query = this.query(this.askedStart);
    if (pattern.tier !== null) return this.accept(pattern.interpret(text, query, Exact.Match));
    const outcome = pattern.interpretWhileCold(text, query);
    return outcome === null ? this.run(query.mode, query.start, query.start, 1) : this.accept(outcome);
  }

  private accept(outcome: Outcome): boolean {
    this.traces = outcome.reader;
    this.noteOpenEnd(outcome);
    this.found = outcome.status === 'match';
    if (this.found) this.keep(outcome.registers, 0, 1);
    return this.found;
  }

  private runCompiled(routine: Routine, start: number, wanted: number): boolean {
    if (this.askedTo - start < routine.minLength) return this.failForLackOfText(start);
    this.batchSize = Math.min(wanted, routine.largestBatch);
    const count = this.call(routine, start, 0);
    return count < 0 ? this.persist(routine, start, count) : this.collect(routine, count);
  }

  /** Spares a call for the find that follows a match of a whole line. */
  private failForLackOfText(start: number): boolean {
    this.undecided = Math.min(start, this.askedTo);
    this.sawTextEnd = Certainty.Perhaps;
    this.found = false;
    return false;
  }

  private call({ enter }: Routine, start: number, resumed: number): number {
    const { address, length } = this.text;
    const bounds = this.askedBounds | resumed;
    return enter(address, length, this.askedFrom, this.askedTo, bounds, start, this.askedPreviousEnd, this.batchSize);
  }

  private collect({ heap: { words }, largestBatch }: Routine, count: number): boolean {
    this.undecided = words[Report.Undecided];
    this.sawTextEnd = words[Report.SawTextEnd] === 0 ? Certainty.No : Certainty.Perhaps;
    this.found = count > 0;
    if (count === 0) return false;
    this.keep(words, MATCHES, count);
    if (largestBatch > 1) {
      this.resumeAt = words[Report.ResumeAt];
      this.moveTo(this.at);
    }
    return true;
  }

  /** Sees a search through that the routine has not finished in one call. */
  private persist(routine: Routine, firstStart: number, firstStatus: Status): boolean {
    const { text, pattern } = this;
    const { words } = routine.heap;
    let start = firstStart;
    let status: number = firstStatus;
    while (status < 0) {
      if (status === Status.Declined)
        return this.accept(pattern.interpret(text, this.query(this.askedStart), Exact.Match));
      // The host optimises WebAssembly between calls, which is why a long search pauses.
      if (status === Status.Paused) status = this.call(routine, start, Bounds.Resumed);
      else {
        const furthest = words[Report.Furthest];
        const query = this.query(pattern.traits.leaksCaptures ? this.askedStart : words[Report.Undecided]);
        const outcome = pattern.carryOn(
          text,
          { ...query, pauseAfter: pattern.handsBack ? furthest : Infinity },
          words[Report.Steps],
          furthest,
          Exact.Match,
        );
        if (outcome.status !== 'paused') {
          this.accept(outcome);
          if (query.start !== this.askedStart) this.traces = null;
          return this.found;
        }
        start = outcome.undecidedFrom;
        status = this.call(routine, start, 0);
      }
    }
    return this.collect(routine, status);
  }

  private moveTo(at: number): void {
    const end = this.offsets[at + 1];
    this.at = at;
    this.nextStart = end === this.offsets[at] ? end + 1 : end;
  }

  private keep(source: Int32Array, from: number, count: number): void {
    const size = count * this.stride;
    if (size > this.roomSize) {
      const { array, start } = takeOffsetRoom(size);
      this.offsets = array;
      this.roomStart = start;
      this.roomSize = size;
    }
    const { offsets, roomStart } = this;
    if (size > 96) offsets.set(source.subarray(from, from + size), roomStart);
    else for (let i = 0; i < size; i++) offsets[roomStart + i] = source[from + i];
    this.at = roomStart;
    this.lastAt = roomStart + size - this.stride;
  }
}
