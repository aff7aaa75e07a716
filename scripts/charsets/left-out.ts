/** The JDK's charsets that no transducer of ours can describe. */
export const LEFT_OUT: readonly string[] = [
  // A character depends on the bytes after it.
  'x-ISCII91',
  'x-JISAutoDetect',
  // A malformed escape changes the mode.
  'ISO-2022-CN',
  'x-ISO-2022-CN-CNS',
  'x-ISO-2022-CN-GB',
];
