/** Operating systems, and the wrappers that containers put round their programs' output. */
import type { BuiltInFormat } from '../format.js';
import {
  C_TIME,
  ISO_TIME,
  MARKED_LEVEL,
  MESSAGE,
  numberOrDash,
  QUOTED,
  SYSLOG_TIME,
  TIMED_LINE,
  TRACE_LINE,
} from '../fragments.js';

const r = String.raw;

/** The priority gives the level, and is kept too, as it also holds the facility. */
const PRIORITY = r`<(?<priority:int>(?<level>\d{1,3}))>`;
const LEVEL = '(?i:trace|debug|verbose|info|notice|warn|warning|err|error|severe|crit|critical|fatal|dbg|inf|wrn)';
/** Many programs write a level where syslog has the host. */
const HOST = r`(?!(?:\w++\.)?${LEVEL}\s|[A-Z]\s)(?<host>\w(?:[\w.:%@/-]*\w)?) ++`;
const PID = r`(?:\[(?<pid:int>\d++)\])`;
const TAG = r`(?!${LEVEL}:)(?<program>[^\s\[:]++)${PID}?:(?: ++|\z)`;
/** A program's name can have spaces in it, and macOS may put a subsystem after it. */
const LOOSE_TAG = r`(?<program>[^\[:\n]{1,48}?)(?:${PID}(?: \((?<subsystem>[^)\n]*+)\))?)?: ++`;

function syslog(time: string): Pick<BuiltInFormat, 'patterns' | 'fallbacks' | 'levels' | 'start'> {
  const head = `(?:${PRIORITY} ?)?(?<time>${time}) `;
  return {
    levels: 'priority',
    start: head,
    patterns: [
      `${head}${HOST}${TAG}${MESSAGE}`,
      r`${head}${HOST}(?=\w[\w. -]*+\[\d++\](?::| \())${LOOSE_TAG}${MESSAGE}`,
    ],
    fallbacks: [`${head}${HOST}(?:${LOOSE_TAG})?${MESSAGE}`, `${head}(?:${TAG})?${MESSAGE}`],
  };
}

function wordOrDash(name: string): string {
  return r`(?:-|(?<${name}>\S++))`;
}

const SERVICE = r`(?<service>[A-Za-z0-9][\w.-]*+) ++\|(?: |\z)`;

export const SYSTEM_FORMATS: readonly BuiltInFormat[] = [
  {
    name: 'cri',
    description: "Kubernetes' container logs, as containerd and CRI-O write them",
    example: '2025-03-14T09:26:53.104210337Z stdout F Listening on port 8080',
    writer: 'stream',
    start: r`(?!\S++ \w++ \S++ ${TRACE_LINE})`,
    partial: r`\S++ std\w++ P`,
    patterns: [r`(?<time>${ISO_TIME}) (?<stream>stdout|stderr) (?<tag>[FP](?::\S*+)?)(?: |\z)${MESSAGE}`],
  },
  {
    name: 'busybox',
    description: "BusyBox's and OpenWrt's syslog, which name the facility and the level",
    example: 'Mar 14 09:26:53 gate daemon.warn dnsmasq[812]: no servers found',
    clue: r` [a-z]++\d?\.[a-z]++ `,
    patterns: [
      r`(?<time>${SYSLOG_TIME}|${C_TIME}) (?:(?<host>\S++) )?(?<facility>[a-z]++\d?)\.(?<level>emerg|alert|crit|err|warn|warning|notice|info|debug) (?:${TAG})?${MESSAGE}`,
    ],
  },
  {
    name: 'syslog',
    aliases: ['rfc3164', 'syslog-bsd'],
    description: 'BSD syslog (RFC 3164), with or without its priority, and the output of journalctl',
    example: 'Mar 14 09:26:53 till sshd[812]: Accepted publickey for ada',
    ...syslog(SYSLOG_TIME),
  },
  {
    name: 'syslog-iso',
    aliases: ['rsyslog'],
    description: 'syslog with the timestamps of RFC 3339, as rsyslog writes its files',
    example: '2025-03-14T09:26:53.104210+01:00 till sshd[812]: Accepted publickey for ada',
    ...syslog(r`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d++)?(?:Z|[+-]\d\d:?\d\d)`),
  },
  {
    name: 'syslog-5424',
    aliases: ['rfc5424'],
    description: 'syslog by RFC 5424',
    example: '<134>1 2025-03-14T09:26:53.104Z till shop 812 ORDER [order@32473 id="1041"] Order placed',
    levels: 'priority',
    clue: r`>1 `,
    patterns: [
      r`(?:\d++ )?${PRIORITY}1 (?:-|(?<time>${ISO_TIME})) ${wordOrDash('host')} ${wordOrDash('program')} (?:${numberOrDash('pid')}|(?<process>\S++)) ${wordOrDash('message_id')}(?: (?:-|(?<structured_data>(?:\[(?:[^\]"\n]++|"${QUOTED}")*+\])++))(?=\s|\z))?(?:\s\ufeff?${MESSAGE})?\z`,
    ],
  },
  {
    name: 'audit',
    aliases: ['auditd'],
    description: "Linux's audit log",
    example: 'type=USER_LOGIN msg=audit(1741944413.104:77): pid=812 uid=0 res=success',
    singleLine: true,
    patterns: [
      r`(?:node=(?<host>\S++) )?type=(?<type>\S++) msg=audit\((?<time>[\d.]++):(?<serial:int>\d++)\): ?${MESSAGE}`,
    ],
  },
  {
    name: 'logcat',
    aliases: ['android'],
    description: "Android's logcat, as threadtime, time or brief",
    example: '03-14 09:26:53.104   812   840 W ActivityManager: Slow operation',
    order: 'ymd',
    remark: '--------- ',
    clue: r`[VDIWEFA][ /]`,
    patterns: [
      r`(?<time>(?:\d{4}-)?\d\d-\d\d \d\d:\d\d:\d\d\.\d++(?: [+-]\d{4})?) ++(?<pid:int>\d++) ++(?<tid:int>\d++) (?<level>[VDIWEFA]) (?<tag>[^\n]*?) *+:(?: |\z)${MESSAGE}`,
      r`(?:(?<time>(?:\d{4}-)?\d\d-\d\d \d\d:\d\d:\d\d\.\d++):? )?(?<level>[VDIWEFA])/(?<tag>[^\n]*?) *+\( *+(?<pid:int>\d++)\):(?: |\z)${MESSAGE}`,
    ],
  },
  {
    name: 'macos',
    description: "the output of macOS's log show",
    example: '2025-03-14 09:26:53.104210+0100 0x3a1f     Error       0x0                  812    0    tilld: No paper',
    clue: r` 0x`,
    patterns: [
      r`(?<time>${ISO_TIME}) (?<thread>0x[\da-f]++) ++(?<level>[A-Z][a-z]++) ++(?<activity>0x[\da-f]++) ++(?<pid:int>\d++) ++(?:(?<ttl:int>\d++) ++)?(?<program>[^:\n]++): ${MESSAGE}`,
    ],
  },
  {
    name: 'xorg',
    description: "the X server's log",
    example: '[    12.345] (WW) The directory "/usr/share/fonts/X11/cyrillic" does not exist.',
    patterns: [r`\[ *+(?<uptime:float>\d++\.\d{3})\] (?:\((?:(?=II|WW|EE)(?<level>.).|(?<marker>..))\) )?${MESSAGE}`],
  },
  {
    name: 'dmesg',
    description: "the Linux kernel's messages, whose time is the seconds since it started",
    example: '[   12.345678] usb 1-1: new high-speed USB device number 2',
    levels: 'priority',
    patterns: [r`(?:${PRIORITY})?\[ *+(?<uptime:float>\d++\.\d{6})\] ?${MESSAGE}`],
  },
  {
    name: 'vmkernel',
    description: "VMware ESXi's kernel",
    example: '2025-03-14T09:26:53.104Z cpu3:2097152)WARNING: NMP: A path is down',
    clue: r` cpu\d`,
    patterns: [
      r`(?<time>${ISO_TIME}) cpu(?<cpu:int>\d++):(?<world:int>\d++)(?: opID=(?<operation>\w++))?\)(?:(?<level>WARNING|ALERT): )?${MESSAGE}`,
    ],
  },
  {
    name: 'samba',
    description: 'Samba, whose records take two lines',
    example: '[2025/03/14 09:26:53.104210,  0] ../../source3/smbd/server.c:812(main)\n  smbd started.',
    patterns: [
      r`\[(?<time>[\d/]++ [\d:.]++), ++(?<debug_level:int>\d++)(?:, (?<context>[^\]\n]++))?\] (?<source>\S++)\s*+${MESSAGE}`,
    ],
  },
  {
    name: 'apt',
    description: "APT's history.log and term.log, in which a record is a whole run",
    example: 'Start-Date: 2025-03-14  09:26:53\nCommandline: apt-get install kopi\nEnd-Date: 2025-03-14  09:26:55',
    isCertain: true,
    start: '(?:Start-Date|Log started): ',
    patterns: [r`(?:Start-Date|Log started): (?<time>[\d-]++  [\d:]++)\n?${MESSAGE}`],
  },
  {
    name: 'npm',
    description: "npm's debug log, which numbers its lines and has no time",
    example: '12 warn deprecated kettle@1.0.4: Use urn',
    isVague: true,
    patterns: [r`(?<sequence:int>\d++) (?<level>silly|verbose|timing|http|info|notice|warn|error)(?: |\z)${MESSAGE}`],
  },
  {
    name: 'compose',
    aliases: ['docker-compose'],
    description: 'the output of docker compose logs',
    example: 'shop-1  | 2025-03-14T09:26:53.104Z WARN Only 3 left',
    clue: r`\A\S++ ++\|`,
    writer: 'service',
    start: r`(?!\S++ ++\| ${TRACE_LINE})`,
    isVague: true,
    patterns: [
      r`(?=\S+[-_]\d++ ++\||\S++ ++\| [^|]*+\z)(?!${LEVEL} |[\d.-]++[ T])${SERVICE}(?:${TIMED_LINE}|${MARKED_LEVEL} *+)?${MESSAGE}`,
    ],
    fallbacks: [`${SERVICE}(?:${TIMED_LINE})?${MESSAGE}`],
  },
];
