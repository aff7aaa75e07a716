/** Apache's combined log format: a regex for it that Java and JavaScript read alike, and a made-up log in it. */
import { webLog } from '../workloads/synthetic.js';

export const ACCESS_REGEX = String.raw`^(?<ip>\S+) (?<identity>\S+) (?<login>\S+) \[(?<at>[^\]]*)\] "(?<verb>\w+) (?<url>\S+) HTTP/(?<http>\d\.\d)" (?<code>\d+) (?<size>\S+) "(?<from>[^"]*)" "(?<browser>[^"]*)"$`;

export function syntheticAccessLog(): string {
  return webLog().replace(/\[(\S+)\] "([^"]*)"/g, (_, instant: string, request: string) => {
    const [, day, month, year, time] = new Date(instant).toUTCString().split(' ');
    return `- - [${day}/${month}/${year}:${time} +0000] "${request} HTTP/1.1"`;
  });
}
