/** Runs a sequence of calls on our scanners. ScannerOracle.java is its twin and must stay so. */
import { type MatchResult, Pattern, type PatternOptions } from '../../../engine/index.js';
import { type AsyncScanner, BigDecimal, type Scanner } from '../../../scanner/index.js';

/** A string goes to the overload that takes one, and a source with flags to the overload for a `Pattern`. */
export type PatternArgument = string | readonly [source: string, flags: number];
export type Call = readonly [name: string, ...args: (PatternArgument | number | Call)[]];
export type Script = readonly [input: string, calls: readonly Call[]];

const TAKE_PATTERN = ['hasNext', 'next', 'findInLine', 'findWithinHorizon', 'skip', 'useDelimiter', 'findAll'];
/** The JDK's state that shows how far it has read ahead. */
const READ_AHEAD = /\[(need input|source closed|skipped)=\w+]/g;

/** Scripts share many patterns, and compiling to WebAssembly costs more than a script does. */
const patterns = new Map<string, Pattern>();
const KEPT_PATTERNS = 4000;

/** Yields each result of the scanner, so that one driver can await it and another need not. */
type Steps<Result> = Generator<unknown, Result, unknown>;

export function runScript(scanner: Scanner, calls: readonly Call[], options?: PatternOptions): unknown[] {
  const steps = new Runner(scanner, options).run(calls);
  let step = steps.next();
  while (!step.done) step = steps.next(step.value);
  return step.value;
}

export async function runScriptAsync(scanner: AsyncScanner, calls: readonly Call[]): Promise<unknown[]> {
  const steps = new Runner(scanner, undefined).run(calls);
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

class Runner {
  constructor(
    private readonly scanner: Scanner | AsyncScanner,
    private readonly options: PatternOptions | undefined,
  ) {
    scanner.useLocale('en-US');
    if (patterns.size > KEPT_PATTERNS) patterns.clear();
  }

  *run(calls: readonly Call[]): Steps<unknown[]> {
    const answers: unknown[] = [];
    for (const call of calls) answers.push([yield* this.attempt(call), this.position(), this.lastMatch()]);
    return answers;
  }

  private *attempt(call: Call): Steps<unknown> {
    try {
      return yield* this.call(call);
    } catch (error) {
      const { name, message } = error as Error;
      const wordless = name === 'ConcurrentModificationException' || name === 'NullPointerException';
      return wordless ? ['throws', name] : ['throws', name, message];
    }
  }

  private *call([name, ...given]: Call): Steps<unknown> {
    const { scanner } = this;
    const args: unknown[] = [...given];
    if (TAKE_PATTERN.includes(name) && Array.isArray(args[0])) args[0] = this.pattern(args[0][0], args[0][1]);
    const taking = name === 'tokens' ? args.splice(0) : name === 'findAll' ? args.splice(1) : null;
    const result = yield Reflect.apply(Reflect.get(scanner, name), scanner, args);
    if (taking !== null) return yield* this.take(result as Iterator<unknown>, taking[0] as number, taking[1] as Call);
    // The oracle's default locale is en-US, whatever the host's.
    if (name === 'reset') scanner.useLocale('en-US');
    if (name === 'toString') return String(result).replace(READ_AHEAD, '');
    if (name === 'nextDouble' || name === 'nextFloat') return bitsOf(result as number);
    if (result === scanner) return 'this';
    const asText = result instanceof Pattern || result instanceof BigDecimal;
    return asText || typeof result === 'number' || typeof result === 'bigint' ? String(result) : (result ?? null);
  }

  private *take(items: Iterator<unknown>, count: number, interruption?: Call): Steps<unknown[]> {
    const taken: unknown[] = [];
    for (let i = 0; i < count; i++) {
      const { done, value } = (yield items.next()) as IteratorResult<string | MatchResult>;
      if (done) break;
      taken.push(typeof value === 'string' ? value : describe(value));
      if (i === 0 && interruption) taken.push(yield* this.attempt(interruption));
    }
    return taken;
  }

  private pattern(source: string, flags: number): Pattern {
    const key = `${this.options?.tier} ${flags} ${source}`;
    const pattern = patterns.get(key) ?? Pattern.compile(source, flags, this.options);
    patterns.set(key, pattern);
    return pattern;
  }

  private position(): number {
    const state = this.scanner.toString();
    return Number.parseInt(state.slice(state.lastIndexOf('[position=') + '[position='.length), 10);
  }

  private lastMatch(): unknown {
    try {
      return describe(this.scanner.match());
    } catch (error) {
      if ((error as Error).name === 'IllegalStateException') return null;
      throw error;
    }
  }
}

function bitsOf(value: number): string {
  if (Number.isNaN(value)) return '7ff8000000000000';
  return new BigUint64Array(Float64Array.of(value).buffer)[0].toString(16).padStart(16, '0');
}

function describe(match: MatchResult): unknown[] {
  const parts: unknown[] = [...match.namedGroups().keys()].sort();
  for (let group = 0; group <= match.groupCount(); group++) {
    if (match.start(group) >= 0) parts.push([group, match.start(group), match.end(group), match.group(group)]);
  }
  return [...parts, match.groupCount()];
}
