/** The way back from a place in an expansion to the text that a person wrote, down through the definitions. */
import type { Span } from '../../engine/internal.js';
import type { Source } from './grok-error.js';
import type { GrokNode } from './tree.js';

/** The expression, or one use of a definition. */
export interface Frame extends Source {
  readonly caller: { readonly frame: Frame; readonly reference: Span } | null;
}

/** The span is the part of the expansion that `node` became. */
export interface Origin extends Span {
  readonly frame: Frame;
  readonly node: GrokNode;
}

/** A span of the expression or of a definition. */
export interface Place extends Source, Span {}

export class Origins {
  /** A node comes after the nodes inside it. */
  private readonly origins: Origin[] = [];
  private readonly root: Frame;

  constructor(root: Frame) {
    this.root = root;
  }

  get size(): number {
    return this.origins.length;
  }

  add(origin: Origin): void {
    this.origins.push(origin);
  }

  /** Whether the expression itself has a group such as `(a)`, which makes no field, that opens by this offset. */
  hasPlainGroup(offset = Number.POSITIVE_INFINITY): boolean {
    const isPlain = (node: GrokNode) => node.kind === 'group' && node.number !== null && node.field === null;
    return this.origins.some(({ frame, node, start }) => frame === this.root && start <= offset && isPlain(node));
  }

  /** The node that became exactly this span, if one did. */
  exactly({ start, end }: Span): Origin | undefined {
    for (let i = this.firstEndingFrom(end); this.origins[i]?.end === end; i++) {
      if (this.origins[i].start === start) return this.origins[i];
    }
    return undefined;
  }

  /** Where the span was written: first in the expression, then in each definition that leads down to it. */
  trail(span: Span): Place[] {
    const covered = this.outermostWithin(span);
    const around = covered.length === 0 ? this.innermostAround(span.start) : undefined;
    if (around !== undefined) covered.push(around);
    const frame = covered.at(-1)?.frame ?? this.root;
    const nodes = covered.filter((origin) => origin.frame === frame).map(({ node }) => node);
    const start = nodes.reduce((least, node) => Math.min(least, node.start), frame.text.length);
    const places = [placeIn(frame, { start, end: nodes.at(-1)?.end ?? start })];
    for (let { caller } = frame; caller !== null; { caller } = caller.frame) {
      places.unshift(placeIn(caller.frame, caller.reference));
    }
    return places;
  }

  /** In order. The nodes inside them do not count: those of a call `\g<a>` were written elsewhere. */
  private outermostWithin(span: Span): Origin[] {
    const found: Origin[] = [];
    for (let index = this.firstEndingFrom(span.end + 1) - 1; this.origins[index]?.end > span.start; index--) {
      const origin = this.origins[index];
      if (origin.start < span.start) continue;
      found.push(origin);
      index = this.firstEndingFrom(origin.start + 1);
    }
    return found.reverse();
  }

  private innermostAround(offset: number): Origin | undefined {
    let index = this.firstEndingFrom(offset + 1);
    while (this.origins[index]?.start > offset) index++;
    return this.origins[index];
  }

  private firstEndingFrom(offset: number): number {
    let low = 0;
    for (let high = this.origins.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.origins[middle].end < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function placeIn({ definition, text }: Frame, { start, end }: Span): Place {
  return { definition, text, start, end };
}
