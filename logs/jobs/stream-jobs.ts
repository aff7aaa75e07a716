/** The jobs that know no records. Each input's blocks are pushed through a scanning core, so the answers are Scanner's. */

import { LF, LimitExceededError, type MatchResult } from '../../engine/internal.js';
import { MORE } from '../../scanner/base/constants.js';
import { ScanCore } from '../../scanner/core/core.js';
import { type Cursor, MatchCursor, TokenCursor } from '../../scanner/core/cursors.js';
import { Mismatch, NumberGrammar } from '../../scanner/numbers/index.js';
import { ByteBuffer } from '../base/byte-buffer.js';
import { countLineEnds } from '../base/line-ends.js';
import type { Block } from '../input/cutter.js';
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
  return new StreamJob(plan, (core) => new MatchCursor(core, core.searchFor(pattern)), write, flush);
}

/** @internal */
export function tokensJob(plan: TokensPlan): Job {
  const delimiter = plan.delimiter === undefined ? null : compilePattern(plan.delimiter, plan).pattern;
  const grammar = plan.locale === undefined ? undefined : NumberGrammar.of(plan.locale);
  const open = (core: ScanCore): Cursor<string> => {
    core.useDelimiter(delimiter);
    return new TokenCursor(core);
  };
  const write = (token: string, { output }: BlockResult): void => {
    const number = grammar?.read('bigDecimal', token);
    const text = number === undefined || number instanceof Mismatch ? token : number.toString();
    output.appendText(plan.json ? JSON.stringify(text) : text);
    output.appendByte(LF);
  };
  return new StreamJob(plan, open, write);
}

interface Stream<Item> {
  readonly core: ScanCore;
  readonly cursor: Cursor<Item>;
}

class StreamJob<Item> implements Job {
  private readonly streams = new WeakMap<object, Stream<Item>>();

  constructor(
    private readonly plan: CommonPlan,
    private readonly open: (core: ScanCore) => Cursor<Item>,
    private readonly write: (item: Item, result: BlockResult) => void,
    private readonly flush?: (result: BlockResult) => void,
  ) {}

  process(block: Block, result: BlockResult, key: object): void {
    // What waits for more text when the input breaks off may be incomplete.
    if (block.ending === 'cut') return;
    const bytes = validText(block, this.plan.encoding !== undefined, result).content();
    result.lineCount = countLineEnds(bytes);
    const stream = this.streamOf(key);
    try {
      if (bytes.length > 0) this.push(bytes, stream, result);
      if (block.ending === 'done') this.push(null, stream, result);
    } catch (error) {
      if (!(error instanceof LimitExceededError)) throw error;
      const tooLong = `Limit exceeded: \`maxRecord\` is ${error.value}. A token or match needs more characters than that.`;
      const reason = error.limit === 'maxBuffer' ? tooLong : error.message;
      result.failures.push({ line: NO_LINE, message: `${reason} The rest of this input is skipped.` });
      result.abandoned = true;
    }
    this.flush?.(result);
  }

  private streamOf(key: object): Stream<Item> {
    let stream = this.streams.get(key);
    if (stream === undefined) {
      const core = new ScanCore({ charset: 'UTF-8', maxBuffer: this.plan.maxRecord });
      stream = { core, cursor: this.open(core) };
      this.streams.set(key, stream);
    }
    return stream;
  }

  /** @param chunk Null for the end of the input. */
  private push(chunk: Uint8Array | null, { core, cursor }: Stream<Item>, result: BlockResult): void {
    const { input } = core;
    input.offer(chunk);
    do {
      input.feed(core.position);
      if (input.prefersMore(core.position)) continue;
      input.retryNow();
      for (let item = cursor.step(); item !== MORE; item = cursor.step()) {
        if (item === null) return;
        result.matched++;
        this.write(item, result);
      }
      core.makeRoom();
    } while (!input.needsChunk);
  }
}
