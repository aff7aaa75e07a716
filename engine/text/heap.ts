/**
 * A buffer that texts are copied into. A heap never grows, so no view of it is ever detached: where more space is
 * needed another heap takes over, and the old one goes when nothing points to it.
 */
import { type Copier, HostCopier } from './copier.js';

export interface Heap {
  readonly buffer: ArrayBuffer;
  /** The bytes that are for texts. Both are multiples of 64. */
  readonly textsStart: number;
  readonly textsCapacity: number;
  readonly copier: Copier;
}

/** An ordinary buffer, with nothing in it but texts. */
export function plainHeap(textsCapacity: number): Heap {
  const buffer = new ArrayBuffer(textsCapacity);
  return { buffer, textsStart: 0, textsCapacity, copier: new HostCopier(buffer) };
}
