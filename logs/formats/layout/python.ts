/** Reads the format of a Python `logging.Formatter`, in its `%(name)s` style or its `{name}` style. */
import { DIGITS, type LayoutCursor } from './cursor.js';
import { decimal, integer, LEVEL, PADDING, type Part, TIME, word } from './parts.js';

const ATTRIBUTES: Readonly<Record<string, Part>> = {
  ...{
    asctime: TIME,
    created: { name: 'time', regex: '[\\d.]++' },
    levelname: LEVEL,
    levelno: integer('level_number'),
  },
  ...{ message: { name: 'message' }, msg: { name: 'message' }, name: { name: 'logger' }, module: word('module') },
  ...{ filename: { name: 'source_file' }, pathname: { name: 'source_path' }, lineno: integer('source_line') },
  ...{ funcName: word('function'), process: integer('pid'), processName: { name: 'process' } },
  ...{ thread: integer('tid'), threadName: { name: 'thread' }, taskName: { name: 'task' } },
  ...{ msecs: decimal('milliseconds'), relativeCreated: decimal('elapsed_ms') },
};

/** Any other name is a field too, as a program can add attributes to its records. */
export function readPython(cursor: LayoutCursor): Part[] {
  const isBraced = !cursor.text.includes('%(');
  const parts: Part[] = [];
  while (!cursor.atEnd) {
    const start = cursor.at;
    const doubled = (isBraced ? ['{', '}'] : ['%']).find((each) => cursor.take(each + each));
    if (doubled !== undefined) parts.push(doubled);
    else if (isBraced && cursor.sees('{')) {
      const [name, specification = ''] = (cursor.takeEnclosed('{', '}') as string).split(':');
      addAttribute(parts, name.split('!')[0], specification);
    } else if (!isBraced && cursor.take('%')) {
      const name = cursor.takeEnclosed('(', ')');
      const specification = cursor.takeWhile(`-+#. ${DIGITS}`);
      const letter = cursor.text[cursor.at++];
      if (name === undefined || !'sdfriu'.includes(letter)) throw cursor.unknown(start);
      addAttribute(parts, name, specification);
    } else parts.push(cursor.takeText());
  }
  return parts;
}

function addAttribute(parts: Part[], name: string, specification: string): void {
  // In `%(asctime)s.%(msecs)03d` they are the fraction of the time, which takes it in.
  if (name === 'msecs' && parts.at(-2) === TIME && ['.', ','].includes(parts.at(-1) as string)) parts.pop();
  else {
    const part = Object.hasOwn(ATTRIBUTES, name) ? ATTRIBUTES[name] : { name };
    parts.push(...(specification === '' ? [part] : [PADDING, part, PADDING]));
  }
}
