/** Strips trailing zeros from decimals, and the point if nothing is left. Run: npx tsx examples/trailing-zeros.ts */
import { regex } from 'kopi-regex';

// The lookarounds leave dotted versions and addresses alone.
const zeros = regex`(?<![\d.])(\d++)(?:\.0++|(\.\d*?[1-9])0++)(?!\.?\d)`;

for (const line of [
  '1.500 2.000 100 100.0 0.0100 3.14',
  'The total is -12.3400, down from 20.00.',
  '6.0200e23 and 1.0E-10',
  'Version 1.10.0 on 10.0.0.10',
]) {
  console.log(zeros.matcher(line).replaceAll('$1$2'));
}
