/** Not an engine but a yardstick: the least that JavaScript can do with every character of a string. */
import type { Engine } from './job.js';

function sumOfUnits(text: string): number {
  let sum = 0;
  for (let i = 0; i < text.length; i++) sum = (sum + text.charCodeAt(i)) | 0;
  return sum;
}

export const charScan: Engine = { exists: (job) => () => sumOfUnits(job.text) };
