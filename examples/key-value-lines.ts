/** Splits "Key: value" lines, of which the last value spans lines. Run: npx tsx examples/key-value-lines.ts */
import { regex } from 'kopi-regex';

// \G ties each field to the one before. A value is one line if another key follows, and else all that is left.
const field = regex`\G(?<key>[\w-]++):\h*+(?<value>.*+(?=\R[\w-]++:)|(?s:.*+))\R?`;

const ticket = [
  'Title: Export fails at 12:30',
  'Assigned-To:',
  'Priority:\thigh',
  'Description: The export stops halfway.',
  '',
  'Steps: open a report, then export it.',
  '  It happens every time.',
].join('\n');

for (const match of field.matcher(ticket).results()) {
  console.log(`${match.group('key')} = [${match.group('value')}]`);
}
