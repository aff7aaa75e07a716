/** The compiled code of one hot pattern: a module for each mode and width in use, and an instance for each heap. */

import type { Traits } from '../../analysis/traits.js';
import { type Allowance, Mode } from '../../base/query.js';
import type { Program } from '../../bytecode/instructions.js';
import type { SyntaxTree } from '../../syntax/tree.js';
import type { Heap } from '../../text/heap.js';
import type { Text } from '../../text/text.js';
import { Blueprint } from './compile-plan.js';
import { FunctionBuilder } from './encoder.js';
import { hostFunctions } from './host.js';
import { i8x16, v128 } from './opcodes.js';
import type { Entry } from './protocol.js';
import { copyTablesTo, emptyTables, generation, TablesFull } from './tables.js';

/** What code is generated from. */
export interface Compilable {
  readonly tree: SyntaxTree;
  readonly traits: Traits;
  readonly program: Program;
  readonly firstAllowance: Allowance;
}

export interface Routine {
  readonly enter: Entry;
  readonly heap: Heap;
  readonly generation: number;
  readonly largestBatch: number;
  /** No match has fewer units. */
  readonly minLength: number;
}

interface Variant {
  readonly module: WebAssembly.Module;
  readonly generation: number;
  readonly routines: WeakMap<Heap, Routine>;
}

/** In bytes. Hosts refuse a function of twice this size. */
const LARGEST_MODULE = 3_500_000;

let supported: boolean | null = null;

/** False where WebAssembly is missing, lacks SIMD, or is forbidden by a content security policy. */
export function canCompile(): boolean {
  try {
    supported ??= Boolean(new WebAssembly.Module(new FunctionBuilder().encodeModule(i8x16.bitmask(v128.load(0)), [])));
  } catch {
    supported = false;
  }
  return supported;
}

export class CompiledTier {
  private readonly pattern: Compilable;
  private blueprint: Blueprint | null = null;
  /** Null where the interpreter has to do. */
  private readonly variants: (Variant | null | undefined)[] = [];
  /** The routines for the shared heap. Those for a text's own heap must not keep it alive. */
  private readonly ready: (Routine | null)[] = [null, null, null, null, null, null];

  constructor(pattern: Compilable) {
    this.pattern = pattern;
  }

  /** Returns null if the interpreter has to run the search. */
  routineFor(text: Text, mode: Mode): Routine | null {
    const heap = text.settle();
    const key = 2 * mode + (text.wide ? 1 : 0);
    const routine = this.ready[key];
    return routine !== null && routine.heap === heap && routine.generation === generation
      ? routine
      : this.prepare(text, mode, heap, key);
  }

  private prepare(text: Text, mode: Mode, heap: Heap, key: number): Routine | null {
    if (heap.memory === null || !canCompile()) return null;
    let variant = this.variants[key];
    try {
      if (variant === undefined || (variant !== null && variant.generation !== generation)) {
        variant = this.compile(text, mode);
        this.variants[key] = variant;
      }
      if (variant === null) return null;
      const routine = variant.routines.get(heap) ?? this.instantiate(variant, heap, mode);
      if (heap.shared) this.ready[key] = routine;
      return routine;
    } catch (error) {
      // The host has no room for this module.
      if (!(error instanceof RangeError || error instanceof TablesFull)) throw error;
      this.variants[key] = null;
      return null;
    }
  }

  private compile(text: Text, mode: Mode): Variant | null {
    const { tree, traits, program, firstAllowance } = this.pattern;
    this.blueprint ??= new Blueprint(tree, traits, program);
    if (this.blueprint.obstacle(text.wide) !== null) return null;
    let bytes: Uint8Array<ArrayBuffer>;
    try {
      bytes = this.blueprint.generate(mode, text, firstAllowance);
    } catch (error) {
      if (!(error instanceof TablesFull)) throw error;
      emptyTables();
      bytes = this.blueprint.generate(mode, text, firstAllowance);
    }
    if (bytes.length > LARGEST_MODULE) return null;
    return { module: new WebAssembly.Module(bytes), generation, routines: new WeakMap() };
  }

  private instantiate({ module, routines }: Variant, heap: Heap, mode: Mode): Routine {
    const { program, minLength, largestBatch: forFind } = this.blueprint as Blueprint;
    const largestBatch = mode === Mode.Find ? forFind : 1;
    copyTablesTo(heap);
    const { exports } = new WebAssembly.Instance(module, { host: hostFunctions(program, heap) });
    const routine = { enter: exports.run as Entry, heap, generation, largestBatch, minLength };
    routines.set(heap, routine);
    return routine;
  }
}
