/** Compiled code as a back end: the calling side of protocol.ts. */
import { Mode } from '../../base/query.js';
import type { Text } from '../../text/text.js';
import { type Answer, Certainty, NOT_ALL_FOUND, type ShortAnswer } from '../answer.js';
import { type Backend, NO_HURRY, type Request, Verdict } from '../backend.js';
import { Cost } from '../costs.js';
import type { Compilable } from './compile-plan.js';
import { CompiledCode, type Routine } from './compiled-code.js';
import { LAP_WORDS, MatchRing } from './match-ring.js';
import { MemoryMap } from './memory-map.js';
import { CallFlag, MATCHES, Report, Status } from './protocol.js';
import { RecentString } from './recent-string.js';

const recent: RecentString = /* @__PURE__ */ new RecentString();
const ring: MatchRing = /* @__PURE__ */ new MatchRing();

export class WasmBackend implements Backend {
  readonly code: CompiledCode;
  private readonly stride: number;
  private readonly id: number = recent.newReader();

  constructor(pattern: Compilable) {
    this.code = new CompiledCode(pattern);
    this.stride = pattern.program.captureRegisters;
  }

  search(text: Text, request: Request, answer: Answer): Verdict {
    const { start, to } = request;
    const routine = this.code.routineFor(text, request.mode);
    answer.cost = 0;
    answer.reached = start;
    if (routine === null) return decline(request, answer);
    // Spares a call for the find that follows a match of a whole line.
    if (to - start < routine.minLength) {
      answer.undecided = Math.min(start, to);
      answer.sawTextEnd = Certainty.Perhaps;
      return Verdict.NoMatch;
    }
    const { words } = routine.heap;
    const trial = routine.isOnTrial ? CallFlag.Trial : 0;
    const result = call(routine, text, request, answer, trial);
    const count = result === Status.Paused ? resume(routine, text, request, answer, trial) : result;
    if (count === Status.OutOfSteps && routine.isOnTrial) {
      routine.isOnTrial = false;
      return this.search(text, request, answer);
    }
    if (count < 0) return handOver(count, words, request, answer);
    answer.undecided = words[Report.Undecided];
    answer.sawTextEnd = words[Report.SawTextEnd] === 0 ? Certainty.No : Certainty.Perhaps;
    answer.reached = to;
    if (count === 0) return Verdict.NoMatch;
    answer.deliver(words, MATCHES, count);
    const findsAhead = request.mode === Mode.Find && routine.largestBatch > 1;
    const end = words[MATCHES + 1];
    answer.reached = answer.resumeAt = findsAhead ? words[Report.ResumeAt] : end + Number(end === words[MATCHES]);
    return Verdict.Match;
  }

  /** `search` for one match in a whole short string. It declines whatever one call of a ready routine does not settle. */
  searchString(input: string, length: number, mode: Mode, start: number, answer: ShortAnswer): Verdict {
    const routine = recent.load(input, start > 0, this.id) ? this.readyForRecent(mode) : null;
    if (routine === null) return Verdict.Declined;
    answer.cost = 0;
    if (length - start < routine.minLength) return Verdict.NoMatch;
    const { words } = routine.heap;
    const at = ring.prepare(words);
    const matches = MemoryMap.Ring + 4 * at;
    const count = routine.enter(recent.address, length, 0, length, CallFlag.Anchoring, start, start, 1, matches);
    answer.cost = routine.stepCost * words[Report.Work];
    if (count <= 0) return count === 0 ? Verdict.NoMatch : Verdict.Declined;
    ring.free = at + this.stride;
    answer.start = words[matches >> 2];
    answer.end = words[(matches >> 2) + 1];
    answer.groups = this.stride >> 1;
    answer.at = at;
    if (answer.slab !== ring.lap) answer.slab = ring.lap;
    return Verdict.Match;
  }

  /**
   * Every match in a whole short string, in as few calls as may be. Returns how many it has left in the answer's slab
   * until the next search, or `NOT_ALL_FOUND`. It takes no pattern that can match the empty string, so that each match
   * starts after the last.
   */
  findAllInString(input: string, length: number, answer: ShortAnswer): number {
    const routine = recent.load(input, false, this.id) ? this.readyForRecent(Mode.Find) : null;
    if (routine === null || routine.minLength === 0) return NOT_ALL_FOUND;
    const { enter, largestBatch, minLength } = routine;
    const { words } = routine.heap;
    const first = ring.prepare(words);
    let total = 0;
    answer.cost = 0;
    for (let start = 0; length - start >= minLength; ) {
      if (total * this.stride > LAP_WORDS) return NOT_ALL_FOUND;
      const matches = MemoryMap.Ring + 4 * (first + total * this.stride);
      const count = enter(recent.address, length, 0, length, CallFlag.Anchoring, start, start, largestBatch, matches);
      answer.cost += routine.stepCost * words[Report.Work];
      if (count === 0) break;
      if (count < 0) return NOT_ALL_FOUND;
      total += count;
      start = words[largestBatch > 1 ? Report.ResumeAt : (matches >> 2) + 1];
    }
    answer.at = first;
    if (answer.slab !== ring.lap) answer.slab = ring.lap;
    return total;
  }

  private readyForRecent(mode: Mode): Routine | null {
    return this.code.readyRoutine(mode, recent.wide, recent.heap);
  }
}

/** Returns a number of matches, or a `Status`. */
function call(routine: Routine, { address, length }: Text, request: Request, answer: Answer, flags: number): number {
  const { from, to, start, previousEnd } = request;
  const bounds =
    (request.transparent ? CallFlag.Transparent : 0) | (request.anchoring ? CallFlag.Anchoring : 0) | flags;
  const wanted = Math.min(request.wanted, routine.largestBatch);
  const result = routine.enter(address, length, from, to, bounds, start, previousEnd, wanted, 4 * MATCHES);
  answer.cost += routine.stepCost * routine.heap.words[Report.Work];
  return result;
}

/** The host optimises WebAssembly between calls, which is why a long search pauses. It stays paused if it is slow. */
function resume(routine: Routine, text: Text, request: Request, answer: Answer, trial: number): number {
  let result: number = Status.Paused;
  while (result === Status.Paused) {
    const automatonCost = Cost.AutomatonUnit * (routine.heap.words[Report.ResumeAt] - request.start);
    if (request.patience !== NO_HURRY && answer.cost > request.patience + 2 * automatonCost) break;
    result = call(routine, text, request, answer, CallFlag.Resumed | trial);
  }
  return result;
}

function handOver(status: Status, words: Int32Array, request: Request, answer: Answer): Verdict {
  if (status === Status.Declined) return decline(request, answer);
  answer.resumeAt = words[Report.Undecided];
  answer.reached = words[status === Status.Paused ? Report.ResumeAt : Report.Furthest];
  answer.steps = words[Report.Steps];
  return status === Status.Paused ? Verdict.Slow : Verdict.OutOfSteps;
}

function decline({ start }: Request, answer: Answer): Verdict {
  answer.resumeAt = start;
  return Verdict.Declined;
}
