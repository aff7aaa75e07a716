/** The jobs that know no records. Each input's blocks are pushed through a scanner, so the answers are Scanner's. */

import { LF, LimitExceededError, type MatchResult } from '../../engine/internal.js';
import { Mismatch, NumberGrammar, PushScanner } from '../../scanner/internal.js';
import { ByteBuffer } from '../base/byte-buffer.js';
import { countLineEnds } from '../base/line-ends.js';
import type { Block } from '../input/block.js';
import { Rows } from '../output/rows.js';
import { type BlockResult, type Job, NO_LINE, validText } from './job.js';
import { compilePattern, compilePatterns } from './patterns.js';
import type { CommonPlan, ExtractPlan, TokensPlan } from './plan.js';

/** @internal */
export function scanJob(plan: ExtractPlan): Job {
  const patterns = compilePatterns(plan);
  const [{ pattern, fields }] = patterns;
  const rows = new Rows(patterns, plan);
  const values = new ByteBuffer();
  const write = (match: MatchResult, result: BlockResult): void => {
    const strings = fields.map(({ groups }) =>
      groups.reduce<string | null>((text, each) => text ?? match.group(each), null),
    );
    rows.addStrings(rows.layouts[0], strings, values, result);
  };
  const flush = (result: BlockResult): void => {
    rows.flush(values, result);
    values.length = 0;
  };
  return new StreamJob(plan, (options) => PushScanner.ofMatches(pattern, options), write, flush);
}

/** @internal */
export function tokensJob(plan: TokensPlan): Job {
  const delimiter = plan.delimiter === undefined ? null : compilePattern(plan.delimiter, plan).pattern;
  const grammar = plan.locale === undefined ? undefined : NumberGrammar.of(plan.locale);
  const write = (token: string, { output }: BlockResult): void => {
    const number = grammar?.read('bigDecimal', token);
    const text = number === undefined || number instanceof Mismatch ? token : number.toString();
    output.appendText(plan.json ? JSON.stringify(text) : text);
    output.appendByte(LF);
  };
  return new StreamJob(plan, (options) => PushScanner.ofTokens(delimiter, options), write);
}

class StreamJob<Item> implements Job {
  private readonly scanners = new WeakMap<object, PushScanner<Item>>();

  constructor(
    private readonly plan: CommonPlan,
    private readonly open: (options: { charset: string; maxBuffer: number }) => PushScanner<Item>,
    private readonly write: (item: Item, result: BlockResult) => void,
    private readonly flush?: (result: BlockResult) => void,
  ) {}

  process(block: Block, result: BlockResult, key: object): void {
    // What waits for more text when the input breaks off may be incomplete.
    if (block.ending === 'cut') return;
    const bytes = validText(block, this.plan.encoding !== undefined, result).content();
    result.lineCount = countLineEnds(bytes);
    const scanner = this.scannerFor(key);
    const onItem = (item: Item): void => {
      result.matched++;
      this.write(item, result);
    };
    try {
      if (bytes.length > 0) scanner.push(bytes, onItem);
      if (block.ending === 'done') scanner.push(null, onItem);
    } catch (error) {
      if (!(error instanceof LimitExceededError)) throw error;
      const tooLong = `Limit exceeded: \`maxRecord\` is ${error.value}. A token or match needs more characters than that.`;
      const reason = error.limit === 'maxBuffer' ? tooLong : error.message;
      result.failures.push({ line: NO_LINE, message: `${reason} The rest of this input is skipped.` });
      result.abandoned = true;
    }
    this.flush?.(result);
  }

  private scannerFor(key: object): PushScanner<Item> {
    const scanner = this.scanners.get(key) ?? this.open({ charset: 'UTF-8', maxBuffer: this.plan.maxRecord });
    this.scanners.set(key, scanner);
    return scanner;
  }
}
