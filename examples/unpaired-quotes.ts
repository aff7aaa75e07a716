/** Removes the double quotes that have no partner, with lookaround. Run: npx tsx examples/unpaired-quotes.ts */
import { regex } from 'kopi-regex';

// A quote opens at the start of a word and closes at the end of one. A pair is captured and put back. Any other quote
// leaves the group out of the match, and such a group replaces as the empty string.
const quotes = regex`((?<![\p{L}\p{N}])"(?=\S)[^"]*+(?<=\S)"(?![\p{L}\p{N}]))|"`;

for (const line of [
  'She said "hello" and left.',
  'A 27" monitor with "true black" pixels',
  '"Never closed, but "this one" is',
  'Stray " in the middle, and one at the end"',
  '"Größe" and Maß"',
]) {
  console.log(quotes.matcher(line).replaceAll('$1'));
}
