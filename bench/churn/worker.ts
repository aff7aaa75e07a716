/**
 * Makes and drops patterns or scanners in one synchronous loop, so that no finalizer gets a turn to tidy up, and prints
 * the memory that is still held after each tenth of the cycles. Arguments: KIND CYCLES COMPILED_EVERY.
 */
export interface Sample {
  cycles: number;
  seconds: number;
  resident: number;
  heap: number;
  /** Array buffers and other memory outside the JavaScript heap. */
  external: number;
  wasmMemory: number;
  wasmMemoriesMade: number;
}

const SAMPLES = 10;

let latestMemory: WebAssembly.Memory | undefined;
let wasmMemoriesMade = 0;
// The library does not show its memory, so watch it being made.
WebAssembly.Memory = class extends WebAssembly.Memory {
  constructor(descriptor: WebAssembly.MemoryDescriptor) {
    super(descriptor);
    latestMemory = this;
    wasmMemoriesMade++;
  }
};
const { Pattern, Scanner } = await import('kopi-regex');

const kind = process.argv[2];
const [cycles, compiledEvery] = process.argv.slice(3).map(Number);
const padding = (cycle: number): string =>
  'lorem ipsum '.repeat(cycle % 7 === 0 ? 200 : 2) + (cycle % 5 === 0 ? 'я ' : '');

function patternCycle(cycle: number): boolean {
  const last = String.fromCharCode(0x100 + (cycle % 0x5000));
  const shapes = [`id${cycle}=(\\d+)`, `(?i)\\bID${cycle}=([0-9${last}]+)`, `(?:id|key)${cycle}=(\\w{1,9})(?=;)`];
  const tier = cycle % compiledEvery === 0 ? 'compiled' : 'auto';
  const matcher = Pattern.compile(shapes[cycle % shapes.length], 0, { tier }).matcher(
    `${padding(cycle)}id${cycle}=${cycle};`,
  );
  return matcher.find() && matcher.group(1) === String(cycle);
}

const compiledWord = Pattern.compile('i\\w+m', 0, { tier: 'compiled' });

function scannerCycle(cycle: number): boolean {
  const text = `${cycle} first line\n${padding(cycle)}`;
  const scanner = new Scanner(cycle % 2 === 0 ? text : Buffer.from(text));
  const firstLine = scanner.nextInt() === cycle && scanner.next() === 'first' && scanner.nextLine() === ' line';
  return firstLine && scanner.findInLine(compiledWord) === 'ipsum';
}

const runCycle = kind === 'patterns' ? patternCycle : scannerCycle;
const start = performance.now();
for (let cycle = 0, taken = 1; taken <= SAMPLES; taken++) {
  for (; cycle < (cycles * taken) / SAMPLES; cycle++) {
    if (!runCycle(cycle)) throw new Error(`Wrong answer in cycle ${cycle}`);
  }
  // The second collection waits for the first to free its array buffers.
  globalThis.gc?.();
  globalThis.gc?.();
  const { rss, heapUsed, external } = process.memoryUsage();
  const sample: Sample = {
    cycles: cycle,
    seconds: (performance.now() - start) / 1000,
    resident: rss,
    heap: heapUsed,
    external,
    wasmMemory: latestMemory?.buffer.byteLength ?? 0,
    wasmMemoriesMade,
  };
  console.log(JSON.stringify(sample));
}
