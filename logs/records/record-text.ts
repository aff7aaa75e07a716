/**
 * Shows the engine one record of a UTF-8 block at a time, and turns its answers back into byte offsets.
 *
 * The engine copies each text that it is given, so it gets a stretch of many records, and each is searched as a region
 * of that. A stretch of ASCII is shown as it is. Only where other characters lie close together is one decoded.
 */

import { type Node, type Pattern, Search, someNode, Text } from '../../engine/internal.js';
import { findLeadBytes, sequenceLength } from '../base/utf8.js';
import { WideText } from './wide-text.js';

/** A decoded stretch ends before this much ASCII, and at this size, which keeps it and its copy in the cache. */
const ASCII_GAP = 1 << 11;
const WIDE_STRETCH = 1 << 15;
const NO_LEADS = new Int32Array(0);

/** @internal */
export class RecordText {
  private readonly text = new Text();
  /** The selected record, as a region of the stretch. */
  from = 0;
  to = 0;
  /** Where each character of the block that is outside ASCII starts. */
  leads: Int32Array = NO_LEADS;

  private bytes: Uint8Array = new Uint8Array(0);
  /** Whether each record must be a stretch of its own. */
  private isolates = false;
  private stretchStart = 0;
  private stretchEnd = -1;
  /** The first of `leads` that is not before the stretch. */
  private firstLead = 0;
  private isWide = false;
  private readonly wide = new WideText();
  /** The marks of `wide` in force at the start and at the end of the selected record. */
  private firstMark = 0;
  private lastMark = 0;
  /** From this index on the record is ASCII, and an offset is the index plus `tailBase`. */
  private tailStart = 0;
  private tailBase = 0;

  /** A search to pass to `find`. */
  searchFor(pattern: Pattern): Search {
    this.isolates ||= seesBeyondRegion(pattern);
    return new Search(pattern.compiled, this.text);
  }

  /** @param bytes Valid UTF-8 that will not change while it is loaded. */
  load(bytes: Uint8Array, isKnownAscii = false): void {
    this.bytes = bytes;
    this.leads = isKnownAscii ? NO_LEADS : findLeadBytes(bytes);
    this.firstLead = 0;
    this.stretchEnd = -1;
  }

  /** Records must be selected in order. One may be selected again. */
  select(start: number, end: number): void {
    if (end > this.stretchEnd) this.showStretch(start, end);
    if (!this.isWide) {
      this.from = start - this.stretchStart;
      this.to = end - this.stretchStart;
      return;
    }
    const { wide } = this;
    this.firstMark = wide.markAt(start, this.firstMark);
    this.lastMark = wide.markAt(end, this.firstMark);
    this.from = start - wide.surplusAt(this.firstMark);
    this.tailStart = wide.indexAt(this.lastMark);
    this.tailBase = wide.surplusAt(this.lastMark);
    this.to = end - this.tailBase;
  }

  /** Finds the first match in the selected record, as if that were all the text. */
  find(search: Search): boolean {
    search.from = this.from;
    search.to = this.to;
    return search.find(this.from, this.from, this.from);
  }

  /**
   * Searches from the selected record on, across as many others as are at hand.
   * @returns An offset such that no record that ends by it holds a match, unless that is empty.
   */
  findAhead(search: Search): number {
    search.from = this.from;
    search.to = this.text.length;
    if (!search.find(this.from, this.from, this.from)) return this.stretchEnd;
    return this.isWide ? this.wide.offsetOf(search.start(0), this.firstMark) : this.stretchStart + search.start(0);
  }

  /** The byte offset of an index in the selected record. The middle of a surrogate pair counts as its end. */
  offsetOf(index: number): number {
    return index >= this.tailStart ? this.tailBase + index : this.wide.offsetOf(index, this.firstMark, this.lastMark);
  }

  private showStretch(start: number, end: number): void {
    const { bytes, leads } = this;
    while (this.firstLead < leads.length && leads[this.firstLead] < start) this.firstLead++;
    const asciiEnd = this.firstLead < leads.length ? leads[this.firstLead] : bytes.length;
    this.stretchStart = this.tailBase = start;
    this.tailStart = 0;
    this.isWide = asciiEnd < end;
    if (this.isWide) this.showDecoded(start, end);
    else {
      this.stretchEnd = this.isolates ? end : asciiEnd;
      this.text.setUnits(bytes.subarray(start, this.stretchEnd), this.stretchEnd - start);
    }
  }

  private showDecoded(start: number, end: number): void {
    const { bytes, leads, wide } = this;
    const limit = this.isolates ? end : Math.max(end, start + WIDE_STRETCH);
    let stretchEnd = end;
    let lead = this.firstLead;
    for (; lead < leads.length && leads[lead] < limit && leads[lead] < stretchEnd + ASCII_GAP; lead++) {
      stretchEnd = Math.max(stretchEnd, leads[lead] + sequenceLength(bytes[leads[lead]]));
    }
    wide.decode(bytes, start, stretchEnd, leads.subarray(this.firstLead, lead));
    this.stretchEnd = stretchEnd;
    this.firstMark = 0;
    this.text.setUnits(wide.units, wide.length);
  }
}

/**
 * Whether a region can answer otherwise than the same text alone. In the JDK the lengths of a lookbehind, and a
 * pattern's least length, wrap around when they grow too large, and are then subtracted from an index into the whole
 * text: `(?<=\w+(?:ing)? )x` misses "a x" at index 0, and finds it further on.
 */
function seesBeyondRegion({ compiled: { tree } }: Pattern): boolean {
  const hasWrapped = (node: Node) => node.kind === 'lookBehind' && Math.min(node.minLength, node.maxLength) < 0;
  return tree.minLength < 0 || someNode(tree.root, hasWrapped);
}
