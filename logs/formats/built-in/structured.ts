/** Logs that name their own fields: in each record, or in a header. */
import type { BuiltInFormat } from '../format.js';
import { QUOTED, TRACE_LINE } from '../fragments.js';

const r = String.raw;

export const STRUCTURED_FORMATS: readonly BuiltInFormat[] = [
  {
    name: 'docker',
    aliases: ['json-file'],
    description: "Docker's json-file driver",
    example: '{"log":"Listening on port 8080\\n","stream":"stdout","time":"2025-03-14T09:26:53.104210337Z"}',
    structure: 'docker',
    clue: '"stream":',
    writer: 'stream',
    start: r`(?!\{"log":"(?:\\t|${TRACE_LINE}))`,
    partial: r`\{"log":"${QUOTED}(?<!\\n)"`,
    patterns: [],
  },
  {
    name: 'json',
    aliases: ['jsonl', 'pino', 'bunyan', 'zap', 'ecs', 'journald'],
    description:
      'JSON Lines, with the names and numbers of pino, bunyan, zap, ECS, journald, MongoDB, Serilog and others',
    example: '{"level":40,"time":1741944413104,"pid":812,"msg":"Only 3 left"}',
    structure: 'json',
    singleLine: true,
    isVague: true,
    patterns: [],
  },
  {
    name: 'json-indented',
    description: 'the same, with each object spread over several lines',
    example: '{\n  "time": "2025-03-14T09:26:53Z",\n  "level": "warn",\n  "message": "Only 3 left"\n}',
    structure: 'json',
    start: '[^\\s}]',
    isVague: true,
    patterns: [],
  },
  {
    name: 'w3c',
    aliases: ['iis', 'cloudfront'],
    description: "W3C's extended format, as IIS and CloudFront write it, by its #Fields line",
    example: '#Fields: date time c-ip cs-method cs-uri-stem sc-status\n2025-03-14 09:26:53 192.0.2.7 GET /menu 200',
    headerMark: '#Fields:',
    remark: '#',
    singleLine: true,
    patterns: [],
  },
  {
    name: 'zeek',
    aliases: ['bro'],
    description: "Zeek's tables, by their #fields line",
    example: '#fields\tts\tid.orig_h\tid.orig_p\tproto\n1741944413.104210\t192.0.2.7\t50114\ttcp',
    headerMark: '#fields\t',
    remark: '#',
    singleLine: true,
    patterns: [],
  },
];

/** Tried late, as other formats have `key=value` in them. */
export const LOGFMT: BuiltInFormat = {
  name: 'logfmt',
  description: "key=value pairs, as Go's slog, logrus and Grafana write them",
  example: 'time=2025-03-14T09:26:53.104Z level=warn msg="Only 3 left" item=tubruk',
  structure: 'logfmt',
  singleLine: true,
  isVague: true,
  patterns: [],
};
