/** Validates lines of /etc/passwd and /etc/group. Run: npx tsx examples/passwd-and-group.ts */
import { Pattern } from 'kopi-regex';

const NAME = String.raw`[\p{Lower}_][\p{Lower}\d_-]{0,31}+\$?`;
const FIELD = String.raw`[\P{Cntrl}&&[^:]]*+`;

const passwd = Pattern.compile(
  String.raw`(?<name>${NAME}) : ${FIELD}    # the password, usually x
    : (?<id>\d{1,10}) : \d{1,10}            # user and group numbers
    : ${FIELD}                              # the full name
    : /${FIELD} : (?:/${FIELD})?            # home, and a shell if any`,
  Pattern.COMMENTS,
);
const group = Pattern.compile(String.raw`(?<name>${NAME}):${FIELD}:(?<id>\d{1,10}):(?:${NAME}(?:,${NAME})*+)?`);

function validate(format: Pattern, lines: string[]): void {
  for (const line of lines) {
    const entry = format.matcher(line);
    console.log(entry.matches() ? `valid: ${entry.group('name')} is ${entry.group('id')}` : `invalid: ${line}`);
  }
}

validate(passwd, [
  'root:x:0:0:root:/root:/bin/bash',
  'www-data:x:33:33:Web server,,,:/var/www:',
  'build$:*:1001:100::/srv/build:/usr/sbin/nologin',
  '9lives:x:1002:100::/home/cat:/bin/sh',
  'guest:x:none:100::/home/guest:/bin/sh',
  'backup:x:34:34:backup:var/backups:/bin/sh',
]);
validate(group, ['adm:x:4:syslog,backup', 'users:x:100:', 'staff:x:50:backup,', 'audio:x:29']);
