/** Made-up inputs. Each is the same on every run and every machine. */

/** A small seeded generator (xorshift). */
class Random {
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

  hex(length: number): string {
    return this.several(length, length, () => this.pick('0123456789abcdef')).join('');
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

function lines(count: number, make: (random: Random) => string, end = '\n'): string {
  const random = new Random();
  return Array.from({ length: count }, () => make(random) + end).join('');
}

export const webLog = (): string =>
  lines(5000, (r) => {
    const request = `${r.pick(['GET', 'GET', 'POST'])} /${r.words(1, 4, '/')}.${r.pick(['html', 'png', 'css', 'js'])}`;
    const origin = `"https://${r.word()}.example/${r.words(0, 3, '/')}" "Browser/${r.below(99)}.0 (${r.words(3, 9, '; ')})"`;
    return `${r.address()} [${r.instant()}] "${request}" ${r.pick(['200', '200', '304', '404', '503'])} ${r.below(9e4)} ${origin}`;
  });

export const systemLog = (): string =>
  lines(2000, (r) => {
    const pairs = r.several(0, 4, () => ` ${r.word()}=${r.pick([r.word(), r.address(), String(r.below(999))])}`);
    const event = r.pick(['session opened', 'Failed login', 'connection refused', 'timeout', r.word(), r.word()]);
    return `${r.instant()} node${r.below(40)} ${r.word()}[${r.below(32768)}]: ${event} ${r.words(1, 6, ' ')}${pairs.join('')}`;
  });

export const applicationLog = (): string =>
  lines(2000, (r) => {
    const level = r.pick(['INFO', 'INFO', 'DEBUG', 'WARN', 'ERROR']);
    const id = r.below(3) === 0 ? ` task_${r.below(1e9)}_${r.below(9999)}` : '';
    return `${r.instant()} ${level} (${r.words(1, 2, '-')}) org.${r.words(2, 4, '.')} - ${r.words(3, 14, ' ')}${id}`;
  });

export const prose = (): string =>
  lines(12_000, (r) => {
    const name = r.below(8) === 0 ? ` ${r.pick(['Mr.', 'Dr.', 'Ada'])} ${r.pick('BHMW')}${r.word()}` : '';
    return `${r.pick('TAWHS')}${r.words(3, 12, ' ')}${name}${r.pick('...?!')}`;
  });

export const integers = (): string =>
  lines(25_000, (r) => r.several(8, 8, () => String(r.below(10 ** (1 + r.below(9))) - 50)).join(' '));

export const decimals = (): string =>
  lines(12_000, (r) => r.several(8, 8, () => ((r.below(2e9) - 1e9) / 1e5).toFixed(1 + r.below(6))).join(' '));

export const csv = (): string =>
  lines(25_000, (r) => [r.below(1e6), r.words(1, 3, ' '), r.instant(), r.below(1e5) / 100, r.word()].join(), '\r\n');

/** Distinct strings of 10 to 100 characters, one a line. About one in five has a character spoilt. */
function candidates(make: (random: Random) => string): string {
  const all = lines(20_000, (r) => {
    const text = make(r);
    const at = r.below(5 * text.length);
    return at < text.length ? `${text.slice(0, at)}!${text.slice(at + 1)}` : text;
  });
  return [...new Set(all.split('\n'))].filter((text) => text.length >= 10 && text.length <= 100).join('\n');
}

export const emails = (): string => candidates((r) => `${r.words(1, 3, '.')}@${r.words(1, 2, '.')}.example`);
export const uuids = (): string => candidates((r) => [8, 4, 4, 4, 12].map((length) => r.hex(length)).join('-'));
export const instants = (): string => candidates((r) => r.instant());
export const urls = (): string => candidates((r) => `https://${r.word()}.example/${r.words(1, 11, '/')}`);
