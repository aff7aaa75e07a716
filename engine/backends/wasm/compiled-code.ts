/** The compiled code of one hot pattern: a module for each mode and width in use, and an instance for each heap. */

import { Mode } from '../../base/query.js';
import { Frequencies } from '../../prefilter/frequencies.js';
import { describePlan } from '../../prefilter/plan.js';
import type { Text } from '../../text/text.js';
import { isDefaultLimit } from '../step-budget.js';
import { stepCost } from './code-size.js';
import { type Compilable, CompilePlan } from './compile-plan.js';
import { hostFunctions } from './host.js';
import { arena, hostObstacle, tables, type WasmHeap } from './memory.js';
import { ENDLESS } from './memory-map.js';
import type { Entry } from './protocol.js';
import { ifAffordable } from './refusal.js';
import { TablesFull } from './tables.js';

export interface Routine {
  readonly enter: Entry;
  readonly heap: WasmHeap;
  /** That of the tables which it reads. */
  readonly generation: number;
  readonly largestBatch: number;
  /** No match has fewer units. */
  readonly minLength: number;
  /** The estimated nanoseconds for each unit of `Report.Work`. */
  readonly stepCost: number;
  /** Whether it has yet to make a search of `trialSteps`, and can make far longer ones. */
  isOnTrial: boolean;
}

interface Variant {
  readonly module: WebAssembly.Module;
  readonly generation: number;
  readonly routines: WeakMap<WasmHeap, Routine>;
}

/** In bytes. Hosts refuse a function of twice this size. */
const LARGEST_MODULE = 3_500_000;

export class CompiledCode {
  private readonly pattern: Compilable;
  private knownPlan: CompilePlan | null = null;
  /** By width. Undefined until it is asked for. */
  private readonly obstacles: (string | null | undefined)[] = [undefined, undefined];
  /** These two are by mode and width. */
  private readonly variants: (Variant | undefined)[] = [];
  /** The routines for the shared heap. Those for a large text's heap must not keep it alive. */
  private readonly ready: (Routine | null)[] = [null, null, null, null, null, null];
  private hasCompiled = false;

  constructor(pattern: Compilable) {
    this.pattern = pattern;
  }

  /** Why the pattern is not compiled for ASCII text, or for any other, or null if nothing is known against it. */
  obstacle(wide: boolean): string | null {
    const index = Number(wide);
    if (this.obstacles[index] === undefined) this.obstacles[index] = hostObstacle() ?? this.plan.obstacle(wide);
    return this.obstacles[index];
  }

  /** Whether the host or the pattern rules compiled code out for every text. */
  get neverRuns(): boolean {
    return this.obstacle(false) !== null && this.obstacle(true) !== null;
  }

  /** How a compiled find gets to the starts worth trying, on ordinary text. Only where there is no obstacle. */
  describeStarts(wide: boolean): string {
    const starts = this.plan.planStarts(wide, new Frequencies(''));
    return starts === null ? 'tries only the first start' : describePlan(starts);
  }

  /** Copies the text in. Returns null if another back end has to run the search. */
  routineFor(text: Text, mode: Mode): Routine | null {
    if (!this.hasCompiled && this.neverRuns) return null;
    const heap = text.copyTo(arena);
    if (heap === null) return null;
    return this.readyRoutine(mode, text.wide, heap) ?? this.prepare(text, mode, heap, 2 * mode + Number(text.wide));
  }

  /** The routine for a text in this heap, if there is one that needs no preparing. */
  readyRoutine(mode: Mode, wide: boolean, heap: WasmHeap | null): Routine | null {
    const routine = this.ready[2 * mode + (wide ? 1 : 0)];
    return routine !== null && routine.heap === heap && routine.generation === tables.generation ? routine : null;
  }

  private get plan(): CompilePlan {
    this.knownPlan ??= new CompilePlan(this.pattern);
    return this.knownPlan;
  }

  private prepare(text: Text, mode: Mode, heap: WasmHeap, key: number): Routine | null {
    if (this.obstacle(text.wide) !== null || text.length >= ENDLESS) return null;
    const known = this.variants[key];
    const variant = known?.generation === tables.generation ? known : this.compile(text, mode);
    const routine = variant && (variant.routines.get(heap) ?? this.instantiate(variant, heap, mode));
    if (variant === null || routine === null) {
      this.obstacles[Number(text.wide)] = 'its code is too large for this host';
      return null;
    }
    this.variants[key] = variant;
    this.hasCompiled = true;
    if (heap === arena.sharedHeap()) this.ready[key] = routine;
    return routine;
  }

  private compile(text: Text, mode: Mode): Variant | null {
    const { plan } = this;
    const { wide } = text;
    const starts = mode === Mode.Find ? plan.planStarts(wide, new Frequencies(text.units(), text.length)) : null;
    const bytes = withSpaceForTables(() => plan.generate(mode, wide, starts, tables));
    if (bytes === null || bytes.length > LARGEST_MODULE) return null;
    const module = ifAffordable(() => new WebAssembly.Module(bytes));
    return module && { module, generation: tables.generation, routines: new WeakMap() };
  }

  private instantiate({ module, generation, routines }: Variant, heap: WasmHeap, mode: Mode): Routine | null {
    const { program, minLength, largestBatch: forFind } = this.plan;
    const largestBatch = mode === Mode.Find ? forFind : 1;
    tables.installIn(heap.buffer);
    const instance = ifAffordable(() => new WebAssembly.Instance(module, { host: hostFunctions(heap) }));
    if (instance === null) return null;
    const routine = {
      enter: instance.exports.run as Entry,
      heap,
      generation,
      largestBatch,
      minLength,
      stepCost: stepCost(program),
      isOnTrial: isDefaultLimit(this.pattern.firstAllowance),
    };
    routines.set(heap, routine);
    return routine;
  }
}

/** Returns null if the pattern's tables do not fit even when they have all the space. */
function withSpaceForTables<T>(generate: () => T): T | null {
  for (let attempt = 0; attempt < 2; attempt++) {
    try {
      return generate();
    } catch (error) {
      if (!(error instanceof TablesFull)) throw error;
      tables.empty();
    }
  }
  return null;
}
