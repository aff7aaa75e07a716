/** Puts the host's errors into the words that other commands use. */
import { getSystemErrorMap } from 'node:util';

/** Such as "No such file or directory". */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code, errno = 0, syscall } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'Is a directory';
  const reason = syscall === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return reason === undefined ? error.message : reason[0].toUpperCase() + reason.slice(1);
}

/** Whether a write failed because its reader has gone. */
export function isClosedPipe(error: unknown): boolean {
  const code = codeOf(error) ?? codeOf((error as Error | null)?.cause);
  return code === 'EPIPE' || code === 'ECONNRESET';
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}
