/** The script of the page that chromium.ts opens. The address's fragment names the engine. */
import { kopi } from './kopi.js';
import { regExp } from './regexp.js';
import { Stopwatch } from './stopwatch.js';

declare global {
  var stopwatch: Stopwatch;
}

globalThis.stopwatch = new Stopwatch(location.hash === '#kopi' ? await kopi() : regExp);
