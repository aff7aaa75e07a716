/** One run of zlib over gzip data, a step at a time. zlib works on another thread, so a step can overlap other work. */
import type { Buffer } from 'node:buffer';
import { createGunzip } from 'node:zlib';

/** zlib pauses for the main thread whenever this much is full, so it is more than most steps give. */
const OUTPUT_BYTES = 1 << 20;

/** @internal */
export class Inflater {
  /** How much input has been stepped through, and how much output that gave. */
  offered = 0;
  produced = 0;
  /** What zlib found wrong, after which it is spent. */
  failure: Error | undefined;
  private readonly stream = createGunzip({ chunkSize: OUTPUT_BYTES });
  private finishStep = (): void => {};

  /** @param onOutput Gets each piece, which stays valid, and its offset in the output. */
  constructor(onOutput?: (bytes: Buffer, offset: number) => void) {
    this.stream.on('data', (bytes: Buffer) => {
      onOutput?.(bytes, this.produced);
      this.produced += bytes.length;
    });
    this.stream.on('error', (error) => {
      this.failure = error;
      this.finishStep();
    });
  }

  /** How much of the input is known to be sound. It falls behind `offered` at a failure, or at a zero after a member. */
  get consumed(): number {
    return this.stream.bytesWritten;
  }

  async step(input: Uint8Array): Promise<void> {
    const isSpent = this.failure !== undefined || this.consumed < this.offered;
    this.offered += input.length;
    if (isSpent) return;
    await new Promise<void>((resolve) => {
      this.finishStep = resolve;
      this.stream.write(input, (error) => error ?? resolve());
    });
  }

  close(): void {
    this.stream.destroy();
  }
}
