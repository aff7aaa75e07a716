/** Web servers, proxies and load balancers. */
import type { BuiltInFormat } from '../format.js';
import {
  ACCESS_TIME,
  C_TIME,
  ISO_TIME,
  MESSAGE,
  numberOrDash,
  QUOTED,
  quoted,
  REQUEST,
  SYSLOG_TIME,
  words,
} from '../fragments.js';

const r = String.raw;

const WHO_AND_WHEN = r`(?<ident>\S++) (?<user>[^ \n]++(?: [^ \[\n]++)*+) \[(?<time>${ACCESS_TIME})\]`;
const OUTCOME = words('status:int bytes:int');
const BROWSER = quoted('referrer agent');
/** What a client sent need not be a request line at all. */
const ANY_REQUEST = `"(?:${REQUEST}|(?<request>${QUOTED}))"`;
/** Fields that a server's configuration added. After the common format they must not be half of the combined one. */
const MORE = r`(?: ${BROWSER}(?: (?<rest>.*))?| (?<rest>[^"]*+(?:"[^"]*+"[^"]*+)*+))?\z`;

/** A source file or the system's error can stand before it, and then it stays in the message too. */
const ERROR_CLIENT = r`\[(?:client|remote) (?<client>\S+?)(?::(?<client_port:int>\d++))?\] `;

const HAPROXY_HEAD = r`(?:(?:<\d++>)?(?:(?:${SYSLOG_TIME}|${ISO_TIME}) (?:(?<host>\S++) )?)?[\w.-]++\[(?<pid:int>\d++)\]: )?(?<client>\S+):(?<client_port:int>\d++) \[(?<time>${ACCESS_TIME})\]`;
const HAPROXY_ROUTE = r`(?<frontend>\S++) (?<backend>[^/ ]++)/(?<server>\S++)`;
const HAPROXY_COUNTS = `${slashed('active_connections frontend_connections backend_connections server_connections retries')} ${slashed('server_queue backend_queue')}`;
const AWS_PEERS = r`(?<balancer>\S++) (?<client>\S+):(?<client_port:int>\d++) (?<target>\S++) ${words('request_seconds:float target_seconds:float response_seconds:float status:int target_status:int received_bytes:int bytes:int')} ${ANY_REQUEST}`;

/** HAProxy puts a + before a number that was not final when it was logged. */
function slashed(names: string): string {
  return names
    .split(' ')
    .map((name) => r`\+?(?<${name}:int>-?\d++)`)
    .join('/');
}

export const WEB_FORMATS: readonly BuiltInFormat[] = [
  {
    name: 'access',
    aliases: ['apache', 'nginx', 'apache-access', 'nginx-access', 'common', 'combined'],
    description: 'Apache, nginx and Tomcat access logs: common or combined, with or without a virtual host',
    example: '192.0.2.7 - ada [14/Mar/2025:09:26:53 +0100] "GET /menu HTTP/1.1" 200 512 "-" "curl/8.5.0"',
    singleLine: true,
    clue: r`\] "`,
    patterns: [
      // The next one, for the usual line with no escaped quote, which it reads sooner.
      r`(?<client>[^ ]++) (?<ident>[^ ]++) (?<user>[^ ]++) \[(?<time>[^\]]++)\] "(?<method>[A-Z]++) (?<path>[^ ]++) HTTP/(?<version>\d\.\d)" (?<status:int>\d{3}) (?:(?<bytes:int>\d++)|-) "(?<referrer>[^"]*+)" "(?<agent>[^"]*+)"\z`,
      r`(?<client>\S++) (?<ident>\S++) (?<user>\S++) \[(?<time>[^\]]++)\] "${REQUEST}" ${OUTCOME} ${BROWSER}\z`,
      r`(?<client>\S++) (?<ident>\S++) (?<user>\S++) \[(?<time>[^\]]++)\] "${REQUEST}" ${OUTCOME}\z`,
      r`(?<virtual_host>[^\s,]++) (?<client>[\da-fA-F.:]++) (?=- )${WHO_AND_WHEN} ${ANY_REQUEST} ${OUTCOME}${MORE}`,
      r`(?<client>[^\s,]++(?:, ?[^\s,]++)*+) ${WHO_AND_WHEN} ${ANY_REQUEST} ${OUTCOME}${MORE}`,
    ],
  },
  {
    name: 'apache-error',
    description: "Apache's error log, of 2.2 and of 2.4",
    example:
      '[Fri Mar 14 09:26:53.104210 2025] [core:error] [pid 812:tid 840] [client 192.0.2.7:50114] AH00126: Invalid URI',
    clue: r`\d\] \[`,
    patterns: [
      r`\[(?<time>${C_TIME})\] \[(?<module>[\w-]*+):(?<level>\w++)\] (?:\[pid (?<pid:int>\d++)(?::tid (?<tid:int>\d++))?\] )?(?:${ERROR_CLIENT}|(?=[^\[\n]*: ${ERROR_CLIENT}))?${MESSAGE}`,
      // As 2.2 has no field for the client, it is part of the message.
      r`\[(?<time>${C_TIME})\] \[(?<level>[a-z]++)\] ${MESSAGE}`,
    ],
  },
  {
    name: 'nginx-error',
    description: "nginx's error log",
    example: '2025/03/14 09:26:53 [error] 812#812: *7 open() "/srv/menu" failed (2: No such file or directory)',
    patterns: [
      r`(?<time>\d{4}/\d\d/\d\d \d\d:\d\d:\d\d) \[(?<level>[a-z]++)\] (?<pid:int>\d++)#(?<tid:int>\d++): (?:\*(?<connection:int>\d++) )?${MESSAGE}`,
    ],
  },
  {
    name: 'haproxy',
    description: "HAProxy's HTTP and TCP logs, with or without syslog's prefix",
    example:
      'Mar 14 09:26:53 gate haproxy[812]: 192.0.2.7:50114 [14/Mar/2025:09:26:53.104] web shop/till1 1/0/2/38/41 200 512 - - ---- 3/3/1/1/0 0/0 "GET /menu HTTP/1.1"',
    singleLine: true,
    clue: r`:\d++ \[\d\d/`,
    patterns: [
      r`${HAPROXY_HEAD} ${HAPROXY_ROUTE} ${slashed('request_ms queue_ms connect_ms response_ms total_ms')} ${numberOrDash('status')} ${slashed('bytes')} ${words('request_cookie response_cookie termination')} ${HAPROXY_COUNTS} (?:\{(?<request_headers>[^}]*+)\} )?(?:\{(?<response_headers>[^}]*+)\} )?"(?:${REQUEST}|(?<request>[^"]*+))(?:"(?: (?<rest>.*))?)?\z`,
      r`${HAPROXY_HEAD} ${HAPROXY_ROUTE} ${slashed('queue_ms connect_ms total_ms')} ${slashed('bytes')} (?<termination>\S++) ${HAPROXY_COUNTS}(?: (?<rest>.*))?\z`,
      `${HAPROXY_HEAD} ${MESSAGE}`,
      r`(?:<\d++>)?(?<time>${SYSLOG_TIME}|${ISO_TIME}) (?:(?<host>\S++) )?haproxy\[(?<pid:int>\d++)\]: ${MESSAGE}`,
    ],
  },
  {
    name: 'aws-alb',
    aliases: ['alb'],
    description: "AWS's Application Load Balancer",
    example:
      'https 2025-03-14T09:26:53.104210Z app/shop/1f2e 192.0.2.7:50114 10.0.0.5:80 0.001 0.038 0.000 200 200 120 512 "GET https://shop.example:443/menu HTTP/1.1" "curl/8.5.0" TLS_AES_128_GCM_SHA256 TLSv1.3 arn:aws:elasticloadbalancing:eu-west-1:111122223333:targetgroup/tills/9a8b "Root=1-67d3f5dd-0a1b"',
    singleLine: true,
    clue: r`" \S++ \S++ \S++ "`,
    patterns: [
      r`(?<type>[a-z2]++) (?<time>${ISO_TIME}) ${AWS_PEERS} ${quoted('agent')} ${words('cipher tls_version target_group')} ${quoted('trace_id')}(?: ${quoted('domain certificate')}(?: ${words('rule_priority:int request_time')} ${quoted('actions redirect_url')}(?: ${quoted('error_reason')})?)?)?(?: (?<rest>.*))?\z`,
    ],
  },
  {
    name: 'aws-elb',
    aliases: ['elb'],
    description: "AWS's Classic Load Balancer",
    example:
      '2025-03-14T09:26:53.104210Z shop 192.0.2.7:50114 10.0.0.5:80 0.00004 0.038 0.00002 200 200 0 512 "GET http://shop.example:80/menu HTTP/1.1" "curl/8.5.0" - -',
    singleLine: true,
    clue: r`Z \S++ \S+:\d++ `,
    patterns: [
      r`(?<time>${ISO_TIME}) ${AWS_PEERS}(?: ${quoted('agent')} ${words('cipher tls_version')})?(?: (?<rest>.*))?\z`,
    ],
  },
  {
    name: 'aws-nlb',
    aliases: ['nlb'],
    description: "AWS's Network Load Balancer",
    example:
      'tls 2.0 2025-03-14T09:26:53 net/shop/1f2e 3c4d 192.0.2.7:50114 10.0.0.5:443 41 6 120 512 - arn:aws:acm:eu-west-1:111122223333:certificate/5e6f - ECDHE-RSA-AES128-SHA tlsv12 - shop.example',
    singleLine: true,
    zone: 'UTC',
    clue: r`\Atls `,
    patterns: [
      r`(?<type>tls) (?<log_version>[\d.]++) (?<time>${ISO_TIME}) ${words('balancer listener')} (?<client>\S+):(?<client_port:int>\d++) ${words('destination connection_ms:int handshake_ms:int received_bytes:int bytes:int tls_alert certificate certificate_serial cipher tls_version tls_group domain')}(?: (?<rest>.*))?\z`,
    ],
  },
  {
    name: 'aws-s3',
    description: "Amazon S3's server access log",
    example:
      '0a1b2c menus [14/Mar/2025:09:26:53 +0000] 192.0.2.7 - 3D4E REST.GET.OBJECT today.pdf "GET /today.pdf HTTP/1.1" 200 - 512 512 9 8 "-" "curl/8.5.0" -',
    singleLine: true,
    clue: r`\+0000\] `,
    patterns: [
      r`${words('owner bucket')} \[(?<time>${ACCESS_TIME})\] ${words('client requester request_id operation key')} (?:${ANY_REQUEST}|-) ${words('status:int error bytes:int object_bytes:int total_ms:int turnaround_ms:int')} (?:${BROWSER}|- -)(?: (?<rest>.*))?\z`,
    ],
  },
  {
    name: 'squid',
    description: "Squid's access log",
    example:
      '1741944413.104     41 192.0.2.7 TCP_MISS/200 512 GET http://shop.example/menu - HIER_DIRECT/10.0.0.5 text/html',
    singleLine: true,
    clue: r`\A\d{9}`,
    patterns: [
      r`(?<time>\d{9,10}\.\d{3}) ++${words('total_ms:int client')} (?<result>\w++)/${words('status:int bytes:int method url user')} (?<hierarchy>\w++)/${words('peer content_type')}(?: (?<rest>.*))?\z`,
    ],
  },
  {
    name: 'uwsgi',
    description: "uWSGI's request log",
    example:
      '[pid: 812|app: 0|req: 7/31] 192.0.2.7 (ada) {34 vars in 512 bytes} [Fri Mar 14 09:26:53 2025] GET /menu => generated 512 bytes in 41 msecs (HTTP/1.1 200) 2 headers in 79 bytes (1 switches on core 0)',
    singleLine: true,
    clue: r`\[pid: `,
    patterns: [
      r`\[pid: (?<pid:int>\d++)\|(?<counts>[^\]]*+)\] (?<client>\S*+) \((?<user>[^)]*+)\) \{(?<variables>[^}]*+)\} \[(?<time>${C_TIME})\] (?<message>${words('method path')} => generated (?<bytes:int>\d++) bytes in \d++ \w++ .*?\(HTTP/(?<version>[\d.]++) (?<status:int>\d++)\).*)`,
    ],
  },
];
