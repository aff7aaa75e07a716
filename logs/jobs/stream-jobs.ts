/** The jobs that know no records. Each input's blocks are pushed through a scanner, so the answers are Scanner's. */

import {
  CR,
  LF,
  LimitExceededError,
  type MatchResult,
  type Node,
  type Pattern,
  someNode,
} from '../../engine/internal.js';
import { Mismatch, NumberGrammar, PushScanner } from '../../scanner/internal.js';
import { ByteBuffer } from '../base/byte-buffer.js';
import { countLineEnds, endLinesInLf } from '../base/line-ends.js';
import { findLeadBytes } from '../base/utf8.js';
import type { Block } from '../input/block.js';
import { Rows } from '../output/rows.js';
import { ignoredGroups, wholeInputAnchors } from './cautions.js';
import { type BlockResult, type Job, NO_LINE, validText } from './job.js';
import { compilePattern, compilePatterns } from './patterns.js';
import type { CommonPlan, ExtractPlan, TokensPlan } from './plan.js';
import { TerminatorCheck } from './terminator-check.js';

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
  return new StreamJob(plan, {
    open: (options) => PushScanner.ofMatches(pattern, options),
    enter: (block) => rows.converter.enter(block),
    write,
    flush,
    // For grok only LF ends a line, so a field would take in the CR of a CRLF.
    endsLinesInLf: plan.grok && !asksForCr(pattern),
    terminators: new TerminatorCheck(plan.patterns, plan, 'all'),
    cautions: [...ignoredGroups(patterns), ...wholeInputAnchors(pattern)],
  });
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
  return new StreamJob(plan, {
    open: (options) => PushScanner.ofTokens(delimiter, options),
    write,
    cautions: delimiter === null ? [] : wholeInputAnchors(delimiter),
  });
}

/** Whether the pattern spells out a CR that is not optional, and so was written for the text as it is. */
function asksForCr({ compiled }: Pattern): boolean {
  const optional = new Set<Node>();
  return someNode(compiled.tree.root, (node) => {
    if (node.kind === 'repeat' && node.min === 0) optional.add(node.body);
    if (node.kind === 'literal') return node.codePoints.includes(CR);
    return node.kind === 'set' && node.set.single === CR && !optional.has(node);
  });
}

/** What one kind of stream job does. */
interface Scanning<Item> {
  open(options: { charset: string; maxBuffer: number }): PushScanner<Item>;
  enter?(block: Block): void;
  write(item: Item, result: BlockResult): void;
  flush?(result: BlockResult): void;
  readonly endsLinesInLf?: boolean;
  readonly terminators?: TerminatorCheck;
  readonly cautions: readonly string[];
}

class StreamJob<Item> implements Job {
  private readonly scanners = new WeakMap<object, PushScanner<Item>>();

  constructor(
    private readonly plan: CommonPlan,
    private readonly scanning: Scanning<Item>,
  ) {}

  get cautions(): readonly string[] {
    return this.scanning.cautions;
  }

  process(block: Block, result: BlockResult, key: object): void {
    // What waits for more text when the input breaks off may be incomplete.
    if (block.ending === 'cut') return;
    const { scanning } = this;
    scanning.enter?.(block);
    let bytes = validText(block, this.plan.encoding !== undefined, result).source.content();
    if (scanning.endsLinesInLf && bytes.includes(CR)) bytes = bytes.subarray(0, endLinesInLf(bytes, 0, bytes.length));
    result.lineCount = countLineEnds(bytes);
    scanning.terminators?.check(bytes, findLeadBytes(bytes), result);
    const scanner = this.scannerFor(key);
    const onItem = (item: Item): void => {
      result.matched++;
      scanning.write(item, result);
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
    scanning.flush?.(result);
  }

  private scannerFor(key: object): PushScanner<Item> {
    const scanner = this.scanners.get(key) ?? this.scanning.open({ charset: 'UTF-8', maxBuffer: this.plan.maxRecord });
    this.scanners.set(key, scanner);
    return scanner;
  }
}
