import static java.time.temporal.ChronoField.*;

import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

/**
 * Formats random moments with each pattern, spoils some of the texts, and prints what a strict DateTimeFormatter reads
 * from each: pattern, text, date, time and offset in seconds, separated by tabs. A refused text has only the first two.
 */
public class TimeFormats {
  static final String[] PATTERNS = {
    "yyyy-MM-dd HH:mm:ss,SSS", "uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSSXXX", "dd/MMM/yyyy:HH:mm:ss Z", "M/d/yy h:mm:ss a",
    "EEE MMM dd HH:mm:ss yyyy", "EEEE, d MMMM y 'at' K:mm a", "yyyyMMddHHmmssSSS", "yyMMdd kkmm", "yyyy.DDD H:m:s.S",
    "dd.MM.yyyy", "HH:mm:ss.SS", "yyyy-MM-dd[ HH:mm[:ss]]", "yyyy-MM-dd HH:mm:ss VV", "yyyy-MM-dd HH:mm X",
    "yyyy-MM-dd HH:mm xx", "yyyy-MM-dd HH:mm ZZZZ", "yyyy-MM-dd HH:mm ZZZZZ", "yyyy-MM-dd HH:mm O", "yyyy-LL-dd A",
    "yyyy-MM-dd HH:mm:ss.n", "G yyyy-MM-dd hh 'o''clock' a", "''yy-MM-dd HH'h'mm", "yyyy年M月d日 H時mm分", "ccc yyyy-D",
    "yyyy MMM ppd HH:mm",
  };
  static final String[] ZONES = {"UTC", "Europe/Paris", "America/St_Johns", "Asia/Kathmandu", "Australia/Lord_Howe"};

  public static void main(String[] args) throws Exception {
    var random = new Random(1);
    var lines = new StringBuilder();
    for (String pattern : PATTERNS) {
      var formatter = new DateTimeFormatterBuilder().appendPattern(pattern).parseDefaulting(ERA, 1)
          .toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
      for (int count = 0; count < 24; count++) {
        var instant = Instant.ofEpochSecond(random.nextLong(946_700_000L, 1_700_000_000L), random.nextInt(1_000_000_000));
        String text = formatter.format(instant.atZone(ZoneId.of(ZONES[count % ZONES.length])));
        lines.append(answer(pattern, formatter, count < 10 ? text : spoiled(text, random)));
      }
    }
    // The hours that the clocks skip and repeat.
    String zoned = "uuuu-MM-dd HH:mm VV";
    for (String day : List.of("2024-03-31", "2024-10-27")) {
      for (String clock : List.of("01:59", "02:00", "02:30", "03:00")) {
        lines.append(answer(zoned, DateTimeFormatter.ofPattern(zoned), day + " " + clock + " Europe/Paris"));
      }
    }
    System.out.write(lines.toString().getBytes("UTF-8"));
    System.out.flush();
  }

  /** Changes one character, past the century: the rules of zones in other ages differ between versions of their data. */
  static String spoiled(String text, Random random) {
    int at = random.nextInt(3, text.length());
    String other = random.nextInt(4) == 0 ? "" : String.valueOf(random.nextInt(10));
    return text.substring(0, at) + other + text.substring(at + 1);
  }

  static String answer(String pattern, DateTimeFormatter formatter, String text) {
    try {
      var parsed = formatter.parse(text);
      var date = parsed.query(TemporalQueries.localDate());
      var time = parsed.query(TemporalQueries.localTime());
      var zone = parsed.query(TemporalQueries.zone());
      Object offset = zone == null ? null : zone.getRules().getOffset(date.atTime(time)).getTotalSeconds();
      return String.join("\t", pattern, text, "" + date, "" + time, "" + offset) + "\n";
    } catch (DateTimeException refused) {
      return pattern + "\t" + text + "\n";
    }
  }
}
