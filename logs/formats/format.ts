/** A format says how a kind of log is read. It is plain data, so workers can have it and a new one is a few lines. */
import type { LevelSpelling } from '../fields/level.js';
import type { DateOrder } from '../fields/time/date-parts.js';

export interface Format {
  readonly name: string;
  /**
   * Grok for a whole record, in which `.` crosses lines. The first that matches at the record's start wins.
   * The fields `time`, `level` and `message` are every record's first three. One named `time#more` or `message#more` is a
   * further piece of that field, from elsewhere in the record.
   */
  readonly patterns: readonly string[];
  /** For the odd record that such a log also has. These are no evidence for the format. */
  readonly fallbacks?: readonly string[];
  /** For records that are key-value pairs, which no pattern describes. */
  readonly structure?: 'json' | 'logfmt' | 'docker';
  /** What the first line of a record begins with. By default, it is a line that a pattern or a fallback matches. */
  readonly start?: string;
  /** Found in every record. It is much quicker to compile than the patterns, which most logs are then spared. */
  readonly clue?: string;
  /** For a container's log, in which each line has its own wrapper: the field that says who wrote the line. */
  readonly writer?: string;
  /** What such a line begins with if it is only a piece, which the next line goes on from. */
  readonly partial?: string;
  /** No line continues another, so one that does not match is unmatched. */
  readonly singleLine?: boolean;
  /** The start of the lines that name the columns of the records below them. Such a format has no patterns of its own. */
  readonly headerMark?: string;
  /** Lines that begin with this are the format's own remarks, and no records. */
  readonly remark?: string;
  /** Other text can look like this, so most lines have to. */
  readonly isVague?: boolean;
  /** Its records are long and unmistakable, so one near the start is enough. */
  readonly isCertain?: boolean;
  readonly levels?: LevelSpelling;
  readonly order?: DateOrder;
  readonly timeFormat?: string;
  /** The zone that the format prescribes and does not write. */
  readonly zone?: string;
}

export interface BuiltInFormat extends Format {
  readonly description: string;
  /** Other names that `as` takes. */
  readonly aliases?: readonly string[];
  readonly example: string;
}

/** The name of every format that is made from a layout. */
export const LAYOUT = 'layout';

export const MORE = '#more';

/** The fields that every record has. */
export const COMMON_FIELDS: readonly string[] = ['time', 'level', 'message'];
