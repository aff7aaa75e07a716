/** What a run is to do, as plain data that can be sent to a worker. */

import type { PatternOptions } from '../../engine/internal.js';
import type { FieldType } from '../fields/field.js';
import type { TimeOptions } from '../fields/time/time-reader.js';
import type { Format } from '../formats/format.js';
import type { GrokDefinitions } from '../grok/grok.js';
import type { PatternLabel } from '../input/regexp-file.js';
import type { RowStyle } from '../output/rows.js';

/** @internal */
export interface CommonPlan {
  readonly grok: boolean;
  readonly definitions: GrokDefinitions | undefined;
  readonly flags: number;
  readonly maxSteps: number | undefined;
  readonly wordBoundary: PatternOptions['wordBoundary'];
  readonly maxRecord: number;
  readonly recordStart: string | undefined;
  readonly encoding: string | undefined;
}

/** @internal */
export interface FieldsPlan extends RowStyle {
  readonly types: ReadonlyMap<string, FieldType>;
  readonly time: TimeOptions;
  readonly withSource: boolean;
  readonly stripsAnsi: boolean;
  readonly keepsUnmatched: boolean;
}

/** @internal */
export interface ExtractPlan extends CommonPlan, FieldsPlan {
  readonly kind: 'extract' | 'scan';
  readonly patterns: readonly string[];
  /** One for each pattern. */
  readonly labels: readonly PatternLabel[];
  readonly withPattern: boolean;
}

/** @internal */
export interface ParsePlan extends CommonPlan, FieldsPlan {
  readonly kind: 'parse';
  /** Undefined if each input's is to be found. */
  readonly logFormat: Format | undefined;
}

/** @internal */
export interface ReplacePlan extends CommonPlan {
  readonly kind: 'replace';
  readonly pattern: string;
  readonly replacement: string;
}

/** @internal */
export interface TokensPlan extends CommonPlan {
  readonly kind: 'tokens';
  readonly delimiter: string | undefined;
  readonly locale: string | undefined;
  readonly json: boolean;
}

/** @internal */
export type Plan = ExtractPlan | ParsePlan | ReplacePlan | TokensPlan;
