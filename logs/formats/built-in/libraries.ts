/** The default layouts of logging libraries, and of programs whose layout the general format would not find. */
import type { BuiltInFormat } from '../format.js';
import { BRACKETED, ISO_TIME, MARKED_LEVEL, MESSAGE } from '../fragments.js';

const r = String.raw;

const LEVEL = '(?<level>TRACE|DEBUG|INFO|WARN|ERROR|FATAL)';
const JUL_LEVEL = '(?<level>SEVERE|WARNING|INFO|CONFIG|FINE|FINER|FINEST)';
const THREAD = r`\[(?<thread>[^\n]*?)\]`;
const LOG4J_TIME = r`(?<time>${ISO_TIME}|\d\d:\d\d:\d\d[.,]\d{3})`;
/** Log4j's root logger has no name, and a program can add levels of its own. */
const ODD_LOG4J = r`${LOG4J_TIME} ${THREAD} ++(?<level>[A-Z]++) ++(?:(?:(?<logger>[^\s-]\S*+) ++)?-{1,2}(?: |\z))?${MESSAGE}`;
const GLOG_HEAD = r`(?<level>[IWEF])(?<time>(?:\d\d){2,4} \d\d:\d\d:\d\d\.\d++) ++`;
const TOMCAT_TIME = r`(?<time>\d\d-\S{3,5}-\d{4} \d\d:\d\d:\d\d(?:\.\d{3})?)`;
const TOMCAT_REST = r`${THREAD} (?<logger>\S++)(?: |\z)${MESSAGE}`;
/** In the JVM's language, whose month names and AM or PM can be anything. */
const JUL_HEAD = r`(?<time>[^\s\d]{3,5} \d\d?, \d{4} \d\d?:\d\d:\d\d[ \u202f][AaPp][Mm]) (?<logger>\S++)(?: (?<method>\S++))?`;

export const LIBRARY_FORMATS: readonly BuiltInFormat[] = [
  {
    name: 'log4j',
    aliases: ['log4j2'],
    description: "Log4j 2's default layout, with or without a date, and that of Log4j 1",
    example: '09:26:53.104 [main] ERROR shop.Payments - Payment failed',
    patterns: [
      r`${LOG4J_TIME} ${THREAD} ++${LEVEL} ++(?<logger>\S++) ++-(?: |\z)${MESSAGE}`,
      r`(?<elapsed_ms:int>\d{1,9}) ++${THREAD} ${LEVEL} ++(?<logger>\S++) (?:(?<context>[^\s-]\S*+) | )?-(?: |\z)${MESSAGE}`,
    ],
    fallbacks: [ODD_LOG4J],
  },
  {
    name: 'logback',
    description: "Logback's default layout, which before version 1.3 was that of Log4j 2",
    example: '09:26:53.104 [main] INFO shop.Orders -order="1041"- Order placed',
    patterns: [
      r`${LOG4J_TIME} ${THREAD} ${LEVEL} ++(?<logger>\S++) -(?:(?<pairs>[^\s=]++="[^\n]*?")?-)?(?: |\z)${MESSAGE}`,
    ],
    fallbacks: [ODD_LOG4J],
  },
  {
    name: 'spring-boot',
    aliases: ['spring'],
    description: 'Spring Boot, versions 1 to 3',
    example: '2025-03-14T09:26:53.104+01:00  INFO 812 --- [shop] [           main] shop.Server      : Started in 2.1 s',
    clue: r`--- `,
    patterns: [
      r`(?<time>${ISO_TIME}) ++${LEVEL} (?:\[(?<trace>[^\]\n]*+)\] )?(?:(?<pid:int>\d++)|-)? ?--- (?:\[(?<application>[^\] \n]++|[^\] \n][^\]\n]*+(?=\] \[[^\]\n]{15}\]))\] (?=\[[^\]\n]{15}\]|\[[^\] \n]*+\] [^\[]))?\[ *+(?<thread>[^\n]*?)\] (?:\[ *+(?<trace>[^\] \n]*+) *+\] )?(?<logger>\S++) *+:(?: |\z)${MESSAGE}`,
    ],
  },
  {
    name: 'java-util-logging',
    aliases: ['jul'],
    description: 'java.util.logging, whose records take two lines',
    example: 'Mar 14, 2025 9:26:53 AM shop.Stock count\nWARNING: Only 3 left',
    start: JUL_HEAD,
    patterns: [r`${JUL_HEAD}\n(?<level>[^\s:]++):(?: |\z)${MESSAGE}`],
  },
  {
    name: 'tomcat',
    aliases: ['catalina'],
    description: "Tomcat's catalina.out, from version 8 on",
    example:
      '14-Mar-2025 09:26:53.104 INFO [main] org.apache.catalina.startup.Catalina.start Server startup in [812] ms',
    patterns: [`${TOMCAT_TIME} ${JUL_LEVEL} ${TOMCAT_REST}`],
    // The level is in the JVM's language.
    fallbacks: [r`${TOMCAT_TIME} (?<level>[^\[\n]+) ${TOMCAT_REST}`],
  },
  {
    name: 'python',
    description: "Python's logging, whose default layout has no time",
    example: 'WARNING:shop.stock:Only 3 left',
    patterns: [r`(?<level>DEBUG|INFO|WARNING|ERROR|CRITICAL|Level \d++):(?<logger>[^\s\d:][^:\n]*+):${MESSAGE}`],
  },
  {
    name: 'glog',
    aliases: ['klog'],
    description: "Google's glog, and Kubernetes' and CockroachDB's logs",
    example: 'W0314 09:26:53.104210     812 stock.go:41] Only 3 left',
    patterns: [
      r`${GLOG_HEAD}(?:(?<tid:int>\d++)|(?<thread>0x[\da-f]++)) (?<source_file>[^\s:]++):(?<source_line:int>\d++)(?:\](?: |\z)| ++)${MESSAGE}`,
    ],
    fallbacks: [`${GLOG_HEAD}${MESSAGE}`],
  },
  {
    name: 'chromium',
    description: 'Chromium and the programs built on it',
    example: '[812:840:0314/092653.104210:ERROR:socket.cc(41)] Connection refused',
    timeFormat: 'MMdd/HHmmss[.SSSSSS][.SSS]',
    patterns: [
      r`\[(?:(?<pid:int>\d++):(?<tid:int>\d++):)?(?<time>\d{4}/\d{6}(?:\.\d++)?):(?<level>[A-Z]++)\d?:(?<source>[^\]\n]++)\] ${MESSAGE}`,
    ],
  },
  {
    name: 'spark',
    description: "Spark's and Hadoop's console layout, which puts the year first",
    example: '25/03/14 09:26:53 INFO scheduler.DAGScheduler: Job 7 finished',
    order: 'ymd',
    fallbacks: [r`(?<time>\d\d/\d\d/\d\d \d\d:\d\d:\d\d) ${LEVEL} (?<logger>[^\s:]++):(?: |\z)${MESSAGE}`],
    patterns: [
      r`(?<time>\d\d/(?:0\d|1[0-2])/[0-3]\d \d\d:\d\d:\d\d) ${LEVEL} (?<logger>(?:\w++\.)*+[A-Z][^\s:]*+):(?: |\z)${MESSAGE}`,
    ],
  },
  {
    name: 'ruby',
    description: "Ruby's Logger, and Rails in production",
    example: 'W, [2025-03-14T09:26:53.104210 #812]  WARN -- shop: Only 3 left',
    patterns: [
      r`[DIWEFA], \[(?<time>[^#\n]+?) ?#(?<pid:int>\d++)\] ++(?<level>[A-Z]++) -- (?<program>[^\n]+?)??:(?: |\z)${MESSAGE}`,
    ],
  },
  {
    name: 'rails',
    description: 'Rails in development, where a record is a whole request',
    example: 'Started GET "/menu" for 192.0.2.7 at 2025-03-14 09:26:53 +0100\nCompleted 200 OK in 41ms',
    start: 'Started [A-Z]++ "',
    patterns: [r`(?<message>Started (?<method>[A-Z]++) "(?<path>\S+)" for (?<client>\S++) at (?<time>[^\n]++).*)`],
  },
  {
    name: 'dotnet',
    description: ".NET's console logger, whose records take two lines",
    example: 'warn: Shop.Stock[0]\n      Only 3 left',
    clue: r`[a-z]{4}: `,
    patterns: [
      r`(?:(?=[\d\[])\[?(?<time>[\d:./TZ+ -]+?)\]? ?)?(?<level>trce|dbug|info|warn|fail|crit): (?<logger>[^\s\[]++)\[(?<event:int>-?\d++)\]\s*+${MESSAGE}`,
    ],
  },
  {
    name: 'rust-tracing',
    description: "Rust's tracing-subscriber",
    example: '2025-03-14T09:26:53.104210Z  WARN order{id=1041}: shop::stock: Only 3 left',
    clue: r`\d{6}Z `,
    patterns: [
      r`(?<time>\d{4}-\d\d-\d\dT[\d:]{8}\.\d{6}Z) (?= [IW]|[TDE]) ?${LEVEL} (?:(?<thread>(?:[\w-]++ ++)?ThreadId\(\d++\)) )?(?:(?<spans>(?:[\w.-]++(?:\{[^\n]*?\})?:)++) (?=\w++::|(?<=\}: )))?(?<logger>[a-z_]\w*+(?:::\w++)*+): (?:(?<source>\S+\.rs:\d++): )?${MESSAGE}`,
    ],
  },
  {
    name: 'erlang',
    description: "Erlang's reports, as RabbitMQ wrote them before 3.7",
    example: '=WARNING REPORT==== 14-Mar-2025::09:26:53 ===\nclosing connection',
    patterns: [r`=(?<level>[A-Z]++) REPORT==== (?<time>\S++) ===\s*+${MESSAGE}`],
  },
  {
    name: 'php',
    description: "PHP's error log",
    example: '[14-Mar-2025 09:26:53 UTC] PHP Warning:  Undefined variable $cups in /srv/till.php on line 41',
    patterns: [
      r`\[(?<time>\d\d-\w{3}-\d{4} [^\]\n]++)\] PHP (?:Parse |Recoverable fatal )?(?<level>Fatal|error|Warning|Notice|Deprecated)(?: error)?: ++${MESSAGE}`,
    ],
    fallbacks: [r`\[(?<time>\d\d-\w{3}-\d{4} [^\]\n]++)\] ${MESSAGE}`],
  },
  {
    name: 'websphere',
    description: "WebSphere's SystemOut.log, and Liberty's messages.log",
    example: '[3/14/25 9:26:53:104 EST] 0000002a WebApp        W   SRVE8094W: The response is already committed',
    clue: r`\] [\da-f]{8} `,
    patterns: [
      // Its A is for audit, and its C for configuration.
      r`\[(?<time>[^\]\n]++)\] (?<thread>[\da-f]{8}) (?<logger>\S++) ++(?:(?<level>[IWEFD])|(?<kind>[ACORZ123<>])) ++${MESSAGE}`,
    ],
  },
  {
    name: 'weblogic',
    description: 'WebLogic Server, which puts every field in angle brackets',
    example: '<Mar 14, 2025 9:26:53,104 AM CET> <Notice> <Server> <BEA-002613> <Channel "Default" is now listening.>',
    start: r`(?:####)?<[^>\n]{18,40}> <[A-Z][a-z]++> <`,
    patterns: [
      r`(?:####)?<(?<time>[^>\n]++)> <(?<level>\w++)> <(?<subsystem>[^>\n]*+)> (?:(?<context><[^\n]*?>) )?<(?<message_id>[A-Z]++-\d++)> <(?<message>.*)> *+\z`,
    ],
  },
];

/** For logs with no time. It is tried after the general format. */
export const LEVEL_FIRST: BuiltInFormat = {
  name: 'level-first',
  description: 'a level and then the message, with no time, as Maven, uvicorn and SLF4J write them',
  example: '[WARNING] Only 3 left',
  isVague: true,
  patterns: [
    r`\[(?<thread>${BRACKETED})\] ${LEVEL} (?<logger>\S++) - ${MESSAGE}`,
    r`(?<level>TRAC|DEBU|INFO|WARN|ERRO|FATA|PANI)\[(?<elapsed_seconds:int>\d{4})\] ${MESSAGE}`,
    r`${MARKED_LEVEL}[ \t]*+${MESSAGE}`,
  ],
};
