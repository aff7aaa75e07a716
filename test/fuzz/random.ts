/** Seeded choices: the same seed gives the same cases on every machine. */

export class Random {
  private state: number;
  private readonly stride: number;

  /** Each seed walks the 32-bit states with its own odd stride, so two seeds do not replay each other's cases. */
  constructor(seed: number) {
    this.state = scramble(seed);
    this.stride = scramble(seed + 0x9e3779b9) | 1;
  }

  /** From 0 up to but not including `bound`. */
  below(bound: number): number {
    this.state = (this.state + this.stride) | 0;
    return Math.floor((scramble(this.state) / 2 ** 32) * bound);
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  chance(probability: number): boolean {
    return this.below(1e6) < probability * 1e6;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Runs one of the choices, each in proportion to its weight. */
  weighted<T>(choices: readonly (readonly [weight: number, make: () => T])[]): T {
    let rest = this.below(choices.reduce((sum, [weight]) => sum + weight, 0));
    let index = 0;
    while (rest >= choices[index][0]) rest -= choices[index++][0];
    return choices[index][1]();
  }

  list<T>(least: number, most: number, make: () => T): T[] {
    const items: T[] = [];
    for (let count = this.between(least, most); count > 0; count--) items.push(make());
    return items;
  }

  /** Between `least` and `most` picks from the alphabet, joined. */
  text(alphabet: readonly string[], least: number, most: number): string {
    let text = '';
    for (let count = this.between(least, most); count > 0; count--) text += this.pick(alphabet);
    return text;
  }
}

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}
