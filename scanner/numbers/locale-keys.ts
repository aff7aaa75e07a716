/**
 * The order in which a locale falls back. The generator shares it, and stores just the locales whose answer from the
 * JDK differs from what falling back would give, so the table is right whatever this order gets wrong.
 */
import { joinSubtags, type LocaleParts } from './language-tag.js';

/**
 * From the most particular key to the root's. A script that is not the language's own cuts the language out.
 * The first key is one that nothing inherits from: the JDK reads "mo" as Romanian, but not "mo-MD".
 */
export function fallbackKeys({ language, script, region, variant }: LocaleParts, usualScript: string): string[] {
  const stem = script === usualScript ? language : joinSubtags(language, script);
  // The JDK finds nothing for "sr-Latn-1996", though it does for "sr-Latn" and "sr-Latn-RS-1996".
  if (stem !== language && region === '' && variant !== '') return ['und'];
  const whole = joinSubtags(stem, region, variant.split('-')[0]);
  return [`=${whole}`, whole, joinSubtags(stem, region), stem, 'und'];
}
