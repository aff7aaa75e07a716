/**
 * Decides where in a heap each text lives. Nothing is ever freed or finalised: room is lent and later taken back, and
 * a text whose loan has run out copies itself in again. So nothing here points to a text, and nothing can leak.
 */
import { Heap, Layout } from './heap.js';

/** A text may use its room for as long as `serial` has the value that it saw on moving in. */
export interface Loan {
  readonly heap: Heap;
  serial: number;
}

/** A place for one short text, with its views made in advance as making one costs as much as the copy. */
export interface Slot extends Loan {
  readonly address: number;
  readonly narrow: Uint8Array;
  readonly wide: Uint16Array;
}

export interface Room {
  readonly loan: Loan;
  readonly address: number;
}

export const SLOT_UNITS = 1024;
const SLOT_COUNT = 16;
const SLOT_BYTES = 2 * SLOT_UNITS + 64;
const SMALLEST_RING = 16 << 20;
const LARGEST_RING = 1 << 30;
/** A larger text gets a heap to itself, which is collected with it. */
const LARGEST_SHARED_TEXT = 8 << 20;
/** Texts go round this much of the ring, which stays in the cache, until some have to come back. */
const FIRST_LAP = 1 << 20;

let ring: Loan | null = null;
let ringUsed = 0;
let lapLength = FIRST_LAP;
let bytesCopiedAgain = 0;
let slots: Slot[] = [];
let nextSlot = 0;

function replaceRing(capacity: number): Loan {
  for (const loan of slots) loan.serial++;
  const heap = new Heap(capacity, true);
  const { buffer } = heap.bytes;
  slots = Array.from({ length: SLOT_COUNT }, (_, i) => {
    const address = Layout.ShortTexts + i * SLOT_BYTES;
    const narrow = new Uint8Array(buffer, address, SLOT_UNITS);
    return { heap, serial: 0, address, narrow, wide: new Uint16Array(buffer, address, SLOT_UNITS) };
  });
  ring = { heap, serial: 0 };
  return ring;
}

export function takeSlot(): Slot {
  if (ring === null) replaceRing(SMALLEST_RING);
  nextSlot = (nextSlot + 1) % SLOT_COUNT;
  const slot = slots[nextSlot];
  slot.serial++;
  return slot;
}

/** `again` says that the text has been put out of its room before, a sign that the ring is too short. */
export function takeRoom(bytes: number, again: boolean): Room {
  if (bytes > LARGEST_SHARED_TEXT) return { loan: { heap: new Heap(bytes, false), serial: 0 }, address: Layout.Texts };
  let loan = ring ?? replaceRing(SMALLEST_RING);
  if (again) bytesCopiedAgain += bytes;
  if (ringUsed + bytes > lapLength) {
    loan.serial++;
    const resized = bytesCopiedAgain > ringUsed / 4 ? 2 * lapLength : bytesCopiedAgain > 0 ? lapLength : lapLength / 2;
    lapLength = Math.min(LARGEST_RING, Math.max(FIRST_LAP, bytes, Math.ceil(resized)));
    const { textCapacity } = loan.heap;
    const tooLarge = textCapacity > SMALLEST_RING && lapLength < textCapacity / 4;
    if (lapLength > textCapacity || tooLarge) loan = replaceRing(Math.max(SMALLEST_RING, lapLength));
    ringUsed = 0;
    bytesCopiedAgain = 0;
  }
  const address = Layout.Texts + ringUsed;
  ringUsed += (bytes + 63) & ~63;
  return { loan, address };
}
