/**
 * What work costs, in nanoseconds on a current server core under V8. Back ends count their work and never read a clock,
 * so the same calls always take the same route. Only the ratios matter, and these decide speed, never an answer.
 */
export enum Cost {
  InterpreterCall = 200,
  InterpreterStep = 8,
  /** Passing over a start at which no match can begin. */
  InterpreterUnit = 1,
  /** A call of `indexOf` on a line. */
  IndexOf = 12,
  AutomatonCall = 20,
  AutomatonUnit = 3,
  /** A string's first call, which has to copy it, a later call, and one more match in a batch. */
  CompiledFirstCall = 90,
  CompiledCall = 15,
  CompiledMatch = 6,
  CompiledStep = 4,
}
