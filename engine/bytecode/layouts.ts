/**
 * Where each operand lies from its opcode, and where the next instruction does: `code[pc + RunLayout.Min]`. The build
 * turns these into constants, so unlike `decode` they cost the interpreter nothing. A test holds them to `OPERANDS`.
 */

export enum CharLayout {
  Unit = 1,
  Next,
}

/** `Set` and `CanonicalSet`. */
export enum SetLayout {
  Set = 1,
  Next,
}

export enum CodePointLayout {
  Set = 1,
  InLiteral,
  Next,
}

export enum RunLayout {
  Set = 1,
  Min,
  Max,
  Flags,
  Point,
  Next,
}

/** `Fork`, `ForkUntried` and `Jump`. */
export enum BranchLayout {
  Target = 1,
  Next,
}

export enum DispatchLayout {
  Chain = 1,
  Next,
}

/** `Save`, `SaveOnce`, `Zero`, `Increment`, `Mark` and `Cut`. */
export enum RegisterLayout {
  Register = 1,
  Next,
}

export enum CaptureLayout {
  Register = 1,
  Opened,
  Next,
}

export enum JumpIfBelowLayout {
  Register = 1,
  Count,
  Target,
  Next,
}

export enum JumpIfAtLayout {
  Register = 1,
  Target,
  Next,
}

export enum JumpIfEvenLayout {
  Register = 1,
  Opened,
  Back,
  Target,
  Next,
}

export enum LookLayout {
  Register = 1,
  Flags,
  Target,
  Next,
}

export enum LookEndLayout {
  Register = 1,
  Flags,
  Next,
}

export enum StepBackLayout {
  Min = 1,
  Max,
  ByCodePoint,
  Set,
  Next,
}

export enum AssertLayout {
  Assertion = 1,
  Next,
}

export enum BackReferenceLayout {
  Register = 1,
  Folding,
  Next,
}

/** `Pin` and `Unpin`. */
export enum PinLayout {
  Register = 1,
  Pin,
  Next,
}

export enum MemoLayout {
  Point = 1,
  Next,
}

export enum SweepLayout {
  Max = 1,
  Set,
  Verify,
  Target,
  Next,
}

export enum SweepEndLayout {
  Sweep = 1,
  Next,
}
