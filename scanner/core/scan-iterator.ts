/** A blocking scanner's iterators. */
import { MORE } from '../base/constants.js';
import type { Cursor } from './cursors.js';

/** With the prototype of the built-in iterators come `map`, `filter` and the rest, where the host has them. */
function hostIteratorClass(): new () => object {
  function HostIterator(): void {}
  HostIterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return HostIterator as unknown as new () => object;
}

const HostIterator = /* @__PURE__ */ hostIteratorClass();

/** @internal */
export class ScanIterator<Item> extends HostIterator implements IterableIterator<Item> {
  declare [Symbol.iterator]: () => this;
  private done = false;

  constructor(
    private readonly cursor: Cursor<Item>,
    private readonly refill: () => void,
  ) {
    super();
  }

  next(): IteratorResult<Item> {
    let item = this.done ? null : this.cursor.step();
    while (item === MORE) {
      this.refill();
      item = this.cursor.step();
    }
    this.done = item === null;
    // One literal, so that the compiler of a loop can do away with the object.
    return { done: item === null, value: item ?? undefined } as IteratorResult<Item>;
  }
}
