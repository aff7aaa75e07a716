/** A one-line progress bar on standard error. It appears only once a run has lasted, and leaves nothing behind. */
import type { LogProgress } from '../logs/index.js';

const DELAY_MS = 1000;
const REDRAW_MS = 100;
const WIDEST_BAR = 40;
const NARROWEST_BAR = 8;
const ERASE_LINE = '\r\x1b[K';

export class ProgressBar {
  private readonly started = performance.now();
  private nextDraw = this.started + DELAY_MS;
  private visible = false;

  update(progress: LogProgress): void {
    const now = performance.now();
    if (now < this.nextDraw) return;
    this.nextDraw = now + REDRAW_MS;
    this.visible = true;
    // The last column stays free, or some terminals would wrap.
    const width = (process.stderr.columns || 80) - 1;
    process.stderr.write(ERASE_LINE + progressLine(progress, (now - this.started) / 1000, width));
  }

  /** Call it before anything else is written to the terminal. */
  clear(): void {
    if (this.visible) process.stderr.write(ERASE_LINE);
    this.visible = false;
  }
}

export function progressLine({ bytesRead, totalBytes, matched }: LogProgress, seconds: number, width: number): string {
  const rate = bytesRead / seconds;
  const pace = `${sizeOf(rate)}/s  ${String(matched).replace(/\B(?=(\d{3})+$)/g, ',')} matched`;
  if (!totalBytes || bytesRead === 0) return `${sizeOf(bytesRead)}  ${pace}`.slice(0, width);
  const share = Math.min(1, bytesRead / totalBytes);
  const left = durationOf(Math.max(0, totalBytes - bytesRead) / rate);
  const figures = `${String(Math.floor(100 * share)).padStart(3)}%  ${sizeOf(bytesRead)}  ${pace}  ${left} left`;
  // Sized for the longest figures, so that the bar keeps its length as they grow.
  const cells = Math.min(WIDEST_BAR, width - Math.max(figures.length + 1, 60));
  if (cells < NARROWEST_BAR) return figures.slice(0, width);
  const filled = Math.round(share * cells);
  return `${'█'.repeat(filled)}${'░'.repeat(cells - filled)} ${figures}`;
}

function sizeOf(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes / 0.9995)) / 3));
  return `${power === 0 ? Math.round(bytes) : (bytes / 1000 ** power).toPrecision(3)} ${units[power]}`;
}

function durationOf(seconds: number): string {
  const whole = Math.ceil(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}
