/** Each example of Pattern, and the Java program in this folder that does the same. */
export const TWINS = {
  'unpaired-quotes': 'UnpairedQuotes.java',
  'passwd-and-group': 'PasswdAndGroup.java',
  'trailing-zeros': 'TrailingZeros.java',
  'key-value-lines': 'KeyValueLines.java',
  'space-punctuation': 'SpacePunctuation.java',
};

export function recordedOutput(example: string): URL {
  return new URL(`fixtures/${example}.txt`, import.meta.url);
}
