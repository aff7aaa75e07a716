/** Made-up logs, prose and numbers. */
import { lines } from './random.js';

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
