/**
 * The built-in definitions, under the customary names and with Logstash's legacy field names. They are written for a
 * backtracking engine: alternatives part on their first character where they can, and a run is possessive only where
 * giving back could never help, so `%{NOTSPACE:a},%{INT:b}` still works.
 */
import { addresses } from './built-in/addresses.js';
import { basics } from './built-in/basics.js';
import { httpd } from './built-in/httpd.js';
import { java } from './built-in/java.js';
import { paths } from './built-in/paths.js';
import { startGuards } from './built-in/start-guards.js';
import { syslog } from './built-in/syslog.js';
import { times } from './built-in/times.js';

let library: ReadonlyMap<string, string> | undefined;
let guards: ReadonlyMap<string, string> | undefined;

export function builtInLibrary(): ReadonlyMap<string, string> {
  library ??= new Map([basics, addresses, paths, times, httpd, syslog, java].flatMap((part) => Object.entries(part())));
  return library;
}

/** The definition as it is used at an open edge: behind its start guard, if it has one. See left-edge.ts. */
export function guardedBuiltIn(name: string): string | undefined {
  guards ??= new Map(Object.entries(startGuards()));
  const guard = guards.get(name);
  const text = builtInLibrary().get(name);
  return guard === undefined ? text : `${guard}(?:${text})`;
}
