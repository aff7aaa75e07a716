/**
 * How the states of atomic parts and lookaheads succeeded: where the scope ended, and which registers were written on
 * the way there. A state's writes are those of the next state on its path and a few more, so each success is a chain of
 * links that it shares with the later ones. Listing them for each state would be quadratic in the number of groups.
 */
import type { Meter } from './sparse.js';

enum Link {
  /** In a chain's last link, which has no register, `Value` is where the scope ended. */
  Register,
  Value,
  Next,
  Size,
}

/** No link lies here, so a table of zeros holds no success. */
export const NO_SUCCESS = 0;

export class Successes {
  private links = new Int32Array(0);
  private used: number = Link.Size;
  private readonly meter: Meter;

  constructor(meter: Meter) {
    this.meter = meter;
  }

  /** A success that writes nothing. */
  endingAt(end: number): number {
    return this.withWrite(NO_SUCCESS, -1, end);
  }

  withWrite(success: number, register: number, value: number): number {
    const link = this.used;
    this.used += Link.Size;
    if (this.used > this.links.length) {
      this.meter.add(4 * this.used);
      const larger = new Int32Array(2 * this.used);
      larger.set(this.links);
      this.links = larger;
    }
    this.links[link + Link.Register] = register;
    this.links[link + Link.Value] = value;
    this.links[link + Link.Next] = success;
    return link;
  }

  /** Makes the writes of a success again, and returns where it ended. */
  redo(success: number, writer: { write(register: number, value: number): void }): number {
    const { links } = this;
    let link = success;
    for (; links[link + Link.Next] !== NO_SUCCESS; link = links[link + Link.Next]) {
      writer.write(links[link + Link.Register], links[link + Link.Value]);
    }
    return links[link + Link.Value];
  }
}
