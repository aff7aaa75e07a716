import java.util.regex.Pattern;

/** The twin of examples/passwd-and-group.ts. */
public class PasswdAndGroup {
  static final String NAME = "[\\p{Lower}_][\\p{Lower}\\d_-]{0,31}+\\$?";
  static final String FIELD = "[\\P{Cntrl}&&[^:]]*+";

  static void validate(Pattern format, String... lines) {
    for (String line : lines) {
      var entry = format.matcher(line);
      System.out.println(
          entry.matches() ? "valid: " + entry.group("name") + " is " + entry.group("id") : "invalid: " + line);
    }
  }

  public static void main(String[] args) {
    var passwd = Pattern.compile("""
        (?<name>%1$s) : %2$s            # the password, usually x
        : (?<id>\\d{1,10}) : \\d{1,10}  # user and group numbers
        : %2$s                          # the full name
        : /%2$s : (?:/%2$s)?            # home, and a shell if any""".formatted(NAME, FIELD), Pattern.COMMENTS);
    var group = Pattern.compile("(?<name>%1$s):%2$s:(?<id>\\d{1,10}):(?:%1$s(?:,%1$s)*+)?".formatted(NAME, FIELD));
    validate(passwd,
        "root:x:0:0:root:/root:/bin/bash",
        "www-data:x:33:33:Web server,,,:/var/www:",
        "build$:*:1001:100::/srv/build:/usr/sbin/nologin",
        "9lives:x:1002:100::/home/cat:/bin/sh",
        "guest:x:none:100::/home/guest:/bin/sh",
        "backup:x:34:34:backup:var/backups:/bin/sh");
    validate(group, "adm:x:4:syslog,backup", "users:x:100:", "staff:x:50:backup,", "audio:x:29");
  }
}
