/** Figures and tables as all the benchmarks print them. */
import { availableParallelism, cpus } from 'node:os';

/** Three significant digits. */
export const figure = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export const ratio = (value: number): string => `${figure(value)}x`;

export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

export function duration(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${figure(nanoseconds)} ns`;
  if (nanoseconds < 1e6) return `${figure(nanoseconds / 1e3)} µs`;
  return `${figure(nanoseconds / 1e6)} ms`;
}

/** A Markdown table that also lines up in a terminal. The first `textColumns` are set left and the others right. */
export function table(header: string[], rows: string[][], textColumns = 1): string {
  const escaped = [header, ...rows].map((row) => row.map((cell) => cell.replaceAll('|', '\\|')));
  const widths = header.map((_, column) => Math.max(3, ...escaped.map((row) => row[column].length)));
  const [head, ...body] = escaped.map((row) =>
    row.map((cell, column) => (column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]))),
  );
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column < textColumns ? '-' : ':'));
  return [head, rule, ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export const machine = (): string => `${cpus()[0]?.model}, ${availableParallelism()} core(s), Node ${process.version}`;
