/** A small seeded generator (xorshift), so that made-up inputs are the same on every run and every machine. */
export class Random {
  private state = 0x2545f491;

  below(bound: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) % bound;
  }

  pick(choices: string | string[]): string {
    return choices[this.below(choices.length)];
  }

  several(least: number, most: number, make: () => string): string[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  characters(alphabet: string, length: number): string {
    return this.several(length, length, () => this.pick(alphabet)).join('');
  }

  hex(length: number): string {
    return this.characters('0123456789abcdef', length);
  }

  word(): string {
    const syllables = this.several(1, 3, () => this.pick('ttnnsshrdlcmwfgpb') + this.pick('eeeaaooiu'));
    return syllables.join('') + this.pick(['', '', '', '', '', 's', 'n', 'd', 'ing', 'ly', 'tion']);
  }

  words(least: number, most: number, separator: string): string {
    return this.several(least, most, () => this.word()).join(separator);
  }

  address(): string {
    return this.several(4, 4, () => String(this.below(256))).join('.');
  }

  instant(): string {
    return new Date(1.7e12 + this.below(1e9) * 37).toISOString();
  }
}

export function lines(count: number, make: (random: Random) => string, end = '\n'): string {
  const random = new Random();
  return Array.from({ length: count }, () => make(random) + end).join('');
}
