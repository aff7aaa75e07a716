/**
 * One pattern over one text: what Matcher, Scanner and the log tool sit on. It remembers the latest request and its
 * answer, and hands out the matches that a back end found ahead for as long as the requests follow on from each other.
 */
import { Answer, Certainty, type Traces } from '../backends/answer.js';
import { Request } from '../backends/backend.js';
import { Mode } from '../base/query.js';
import type { Text } from '../text/text.js';
import type { CompiledPattern } from './compiled-pattern.js';
import { replayTraces, settleTextEnd, settleUndecided } from './replay.js';

/** A find that goes on from the last one looks for this many times more matches than that one did. */
const BATCH_GROWTH = 4;
const MOST_WANTED = 1024;

export class Search {
  /** The text, the region and its bounds are the caller's to set between searches. */
  text: Text;
  from = 0;
  to: number;
  transparent = false;
  anchoring = true;
  /** How many offsets a match has. */
  readonly stride: number;
  readonly answer: Answer;
  private readonly pattern: CompiledPattern;
  private readonly request: Request = new Request();
  /** Of the latest call of a back end. The request's own start is later if a batch has ruled out those in between. */
  private firstStart = 0;
  private askedText: Text;
  private askedVersion = 0;
  private found = false;
  /** The match that `answer.traces` are about. */
  private tracedAt = 0;

  /** @param defersGroups The caller calls `findGroups` before it reads any group but 0, and has all of its text. */
  constructor(pattern: CompiledPattern, text: Text, defersGroups = false) {
    this.pattern = pattern;
    this.stride = pattern.program.captureRegisters;
    this.answer = new Answer(this.stride);
    this.text = this.askedText = text;
    this.to = text.length;
    this.request.needsGroups = !(defersGroups && pattern.strategy.groupsCanWait);
  }

  /** `previousEnd` is where `\G` holds, and `last` is the end of the previous match as `\b{g}` reads it. */
  find(start: number, previousEnd: number = start, last: number = start): boolean {
    const { request, answer } = this;
    request.previousEnd = previousEnd;
    request.last = last;
    const isSequel = this.found && request.mode === Mode.Find && start === answer.sequelOf(answer.at);
    if (!isSequel || !this.isAskedAsBefore()) return this.run(Mode.Find, start, start, 1);
    if (answer.at === answer.lastAt) {
      return this.run(Mode.Find, start, answer.resumeAt, Math.min(MOST_WANTED, request.wanted * BATCH_GROWTH));
    }
    answer.at += this.stride;
    return true;
  }

  lookingAt(previousEnd: number = this.from, last: number = this.from): boolean {
    this.request.previousEnd = previousEnd;
    this.request.last = last;
    return this.run(Mode.LookingAt, this.from, this.from, 1);
  }

  matches(previousEnd: number = this.from, last: number = this.from): boolean {
    this.request.previousEnd = previousEnd;
    this.request.last = last;
    return this.run(Mode.Matches, this.from, this.from, 1);
  }

  /** Takes over a match that the short path has found in the whole text. */
  adopt(mode: Mode, start: number, matchStart: number, matchEnd: number): void {
    const { answer } = this;
    this.noteRequest(mode, start, start, 1);
    this.found = true;
    answer.deliverBounds(matchStart, matchEnd);
    answer.traces = null;
  }

  findGroups(): void {
    if (!this.answer.hasGroups) this.pattern.strategy.findGroups(this.askedText, this.request, this.answer);
  }

  start(group: number): number {
    const { answer } = this;
    return answer.offsets[answer.at + 2 * group];
  }

  end(group: number): number {
    const { answer } = this;
    return answer.offsets[answer.at + 2 * group + 1];
  }

  copyGroups(): Int32Array {
    const { offsets, at } = this.answer;
    return offsets.slice(at, at + this.stride);
  }

  /** This and the methods below may replay the latest search, so ask before the text's content changes. */
  hitEnd(): boolean {
    return this.failedAtEveryStart() || this.trace('hitEnd');
  }

  requireEnd(): boolean {
    return this.trace('requireEnd');
  }

  /** Whether the outcome depends on the text ending where it does. Cheap when it does not. */
  needsMoreText(): boolean {
    const { answer } = this;
    if (this.failedAtEveryStart() && this.request.to === this.askedText.length) return true;
    if (answer.sawTextEnd === Certainty.No || (this.found && answer.at !== answer.lastAt)) return false;
    if (answer.sawTextEnd === Certainty.Perhaps) settleTextEnd(this.pattern, this.askedText, this.asked(), answer);
    return answer.sawTextEnd === Certainty.Yes;
  }

  /** After a find: no match can start before this, however the text goes on. */
  undecidedFrom(): number {
    if (!this.pattern.attemptsAreIndependent) return this.askedStart;
    if (this.found && !this.needsMoreText()) return this.start(0);
    if (this.answer.undecidedMayBeEarlier) settleUndecided(this.pattern, this.askedText, this.asked(), this.answer);
    return this.answer.undecided;
  }

  private trace(flag: keyof Traces): boolean {
    const { answer } = this;
    if (answer.traces !== null && this.tracedAt === answer.at) return answer.traces[flag];
    const { input, status } = replayTraces(
      this.pattern,
      this.askedText,
      this.asked(),
      this.matchStart(),
      answer.cost,
      flag,
    );
    // A replay that has stopped early knows nothing of the other flag.
    answer.traces = status === 'match' || status === 'noMatch' ? input : null;
    this.tracedAt = answer.at;
    return input[flag];
  }

  /** Where the latest search was asked to start. For a match found ahead, that follows from the one before it. */
  private get askedStart(): number {
    const { answer } = this;
    return this.found && answer.at > answer.firstAt ? answer.sequelOf(answer.at - this.stride) : this.firstStart;
  }

  private asked(): Request {
    return this.request.restartedAt(this.askedStart);
  }

  /** The last start that the latest search had to try. */
  private matchStart(): number {
    return this.found ? this.start(0) : this.request.to;
  }

  private failedAtEveryStart(): boolean {
    return !this.found && this.request.mode === Mode.Find && !this.pattern.traits.triesOneStart;
  }

  private isAskedAsBefore(): boolean {
    const { text, request } = this;
    return (
      text === this.askedText &&
      text.version === this.askedVersion &&
      this.to === request.to &&
      this.from === request.from &&
      this.transparent === request.transparent &&
      this.anchoring === request.anchoring
    );
  }

  /** No match starts from `start` up to `resumeAt`. */
  private run(mode: Mode, start: number, resumeAt: number, wanted: number): boolean {
    this.noteRequest(mode, start, resumeAt, wanted);
    this.found = this.pattern.strategy.search(this.text, this.request, this.answer);
    if (resumeAt !== start) this.answer.traces = null;
    this.tracedAt = this.answer.at;
    return this.found;
  }

  private noteRequest(mode: Mode, start: number, resumeAt: number, wanted: number): void {
    const { text, request } = this;
    if (this.askedText !== text) this.askedText = text;
    this.askedVersion = text.version;
    this.firstStart = start;
    this.found = false;
    request.mode = mode;
    request.start = resumeAt;
    request.wanted = wanted;
    request.from = this.from;
    request.to = this.to;
    request.transparent = this.transparent;
    request.anchoring = this.anchoring;
  }
}
