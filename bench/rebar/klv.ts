/** rebar's description of a benchmark: items of the form KEY:LENGTH:VALUE and a line feed, with the length in bytes. */

export interface Limits {
  iterations: number;
  nanoseconds: number;
}

export interface Benchmark {
  model: string;
  patterns: string[];
  caseInsensitive: boolean;
  unicode: boolean;
  haystack: string;
  warmup: Limits;
  measure: Limits;
}

const LINE_FEED = 0x0a;

function* itemsOf(input: Buffer): Generator<[key: string, value: Buffer]> {
  for (let at = 0; at < input.length; ) {
    const keyEnd = input.indexOf(':', at);
    const lengthEnd = keyEnd < 0 ? -1 : input.indexOf(':', keyEnd + 1);
    const length = input.toString('latin1', keyEnd + 1, lengthEnd);
    if (lengthEnd < 0 || !/^\d+$/.test(length)) throw new Error(`Expected KEY:LENGTH:VALUE at byte ${at}`);
    const key = input.toString('utf8', at, keyEnd);
    const end = lengthEnd + 1 + Number(length);
    if (input[end] !== LINE_FEED) throw new Error(`The value of ${key} is not ${length} bytes and then a line feed`);
    yield [key, input.subarray(lengthEnd + 1, end)];
    at = end + 1;
  }
}

/** Keys that it does not know are passed over. */
export function parseBenchmark(input: Buffer): Benchmark {
  const items = [...itemsOf(input)];
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

  function all(key: string): string[] {
    try {
      return items.filter(([each]) => each === key).map(([, value]) => decoder.decode(value));
    } catch {
      throw new Error(`The ${key} is not UTF-8, and this engine searches strings`);
    }
  }
  function flag(key: string): boolean {
    const value = all(key).at(-1) ?? 'false';
    if (value !== 'true' && value !== 'false') throw new Error(`${key} must be true or false, not ${value}`);
    return value === 'true';
  }
  function count(key: string): number {
    const value = all(key).at(-1) ?? '0';
    if (!/^\d+$/.test(value)) throw new Error(`${key} must be a whole number, not ${value}`);
    return Number(value);
  }

  const model = all('model').at(-1);
  if (model === undefined) throw new Error('The benchmark names no model');
  return {
    model,
    patterns: all('pattern'),
    caseInsensitive: flag('case-insensitive'),
    unicode: flag('unicode'),
    haystack: all('haystack').at(-1) ?? '',
    warmup: { iterations: count('max-warmup-iters'), nanoseconds: count('max-warmup-time') },
    measure: { iterations: count('max-iters'), nanoseconds: count('max-time') },
  };
}
