import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The JDK's side of the benchmark. It answers the requests that requests.ts describes, and reuses its matchers. */
public class Bench {
  static final double LEAST_SAMPLE_NS = 200_000;

  static Callable<Integer> run;
  static int expectedCount;
  static int runsPerSample;
  static boolean hashing;
  static int hash;
  static String lastString;
  static double lastNumber;
  static int serial;

  public static void main(String[] args) throws Exception {
    var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line; (line = requests.readLine()) != null; ) {
      String[] fields = line.split("\t", -1);
      System.out.println(switch (fields[0]) {
        case "check" -> check(fields[1], fields[2], decode(fields[3]), Path.of(fields[4]), decode(fields[5]));
        case "time" -> time(Double.parseDouble(fields[1]) * 1e6);
        default -> line;
      });
    }
  }

  static String decode(String field) {
    return new String(Base64.getDecoder().decode(field), UTF_8);
  }

  static String check(String model, String flags, String regex, Path file, String replacement) throws Exception {
    int bits = (flags.contains("i") ? Pattern.CASE_INSENSITIVE : 0)
        | (flags.contains("m") ? Pattern.MULTILINE : 0)
        | (flags.contains("u") ? Pattern.UNICODE_CASE | Pattern.UNICODE_CHARACTER_CLASS : 0);
    hash = 0;
    runsPerSample = 1;
    hashing = true;
    try {
      run = model.startsWith("rules-")
          ? prepareRules(model, regex.lines().map(rule -> Pattern.compile(rule).matcher("")).toArray(Matcher[]::new), file)
          : prepare(model, Pattern.compile(regex, bits), file, replacement);
      expectedCount = run.call();
    } catch (PatternSyntaxException error) {
      return "unsupported\t" + error.getDescription();
    } catch (StackOverflowError error) {
      return "failed\tStackOverflowError";
    }
    hashing = false;
    return "answer\t" + expectedCount + "\t" + hash;
  }

  static String time(double ns) throws Exception {
    var samples = new ArrayList<Double>();
    long first = System.nanoTime();
    do {
      long start = System.nanoTime();
      for (int i = 0; i < runsPerSample; i++) {
        if (run.call() != expectedCount) throw new AssertionError("The answer changed from one run to another");
      }
      samples.add((double) (System.nanoTime() - start) / runsPerSample);
    } while (System.nanoTime() - first < ns);
    double median = median(samples);
    runsPerSample = (int) Math.ceil(LEAST_SAMPLE_NS / Math.max(median, 1));
    return "timed\t" + median + "\t" + samples.size();
  }

  static double median(List<Double> samples) {
    samples.sort(null);
    return (samples.get((samples.size() - 1) / 2) + samples.get(samples.size() / 2)) / 2;
  }

  static Callable<Integer> prepare(String model, Pattern pattern, Path file, String replacement) throws Exception {
    String text = Files.readString(file);
    String[] lines = text.split("\r?\n");
    Matcher matcher = pattern.matcher("");
    return switch (model) {
      case "count" -> () -> {
        int count = 0;
        for (matcher.reset(text); matcher.find(); ) count++;
        return count;
      };
      case "count-spans" -> () -> {
        int count = 0;
        for (matcher.reset(text); matcher.find(); ) count += matcher.end() - matcher.start();
        return count;
      };
      case "count-captures" -> () -> countCaptures(matcher.reset(text));
      case "grep-captures" -> () -> {
        int count = 0;
        for (String line : lines) count += countCaptures(matcher.reset(line));
        return count;
      };
      case "strings" -> () -> {
        int count = 0;
        for (matcher.reset(text); matcher.find(); count++) take(matcher.group());
        return count;
      };
      case "fields" -> () -> {
        int count = 0;
        for (matcher.reset(text); matcher.find(); count++) takeFields(matcher);
        return count;
      };
      case "fields-by-line" -> () -> {
        int count = 0;
        for (String line : lines) {
          if (!matcher.reset(line).find()) continue;
          takeFields(matcher);
          count++;
        }
        return count;
      };
      case "exists" -> () -> matcher.reset(text).find() ? 1 : 0;
      case "validate", "validate-static", "validate-predicate" -> sum(lines, line -> matcher.reset(line).matches() ? 1 : 0);
      case "contains", "contains-predicate" -> sum(lines, line -> matcher.reset(line).find() ? 1 : 0);
      case "parse" -> sum(lines, line -> {
        if (!matcher.reset(line).matches()) return 0;
        takeFields(matcher);
        return 1;
      });
      case "replace" -> sum(lines, line -> {
        String replaced = matcher.reset(line).replaceAll(replacement);
        take(replaced);
        return replaced.length();
      });
      case "split" -> sum(lines, line -> {
        String[] pieces = pattern.split(line);
        for (String piece : pieces) take(piece);
        return pieces.length;
      });
      case "compile" -> () -> Pattern.compile(pattern + "(?:#" + serial++ + ")?", pattern.flags()).matcher(text).find() ? 1 : 0;
      case "next" -> scanning(file, pattern, scanner -> {
        int count = 0;
        for (; scanner.hasNext(); count++) take(scanner.next());
        return count;
      });
      case "nextLine" -> scanning(file, pattern, scanner -> {
        int count = 0;
        for (; scanner.hasNextLine(); count++) take(scanner.nextLine());
        return count;
      });
      case "nextInt" -> scanning(file, pattern, scanner -> {
        int count = 0;
        for (; scanner.hasNextInt(); count++) take(scanner.nextInt());
        return count;
      });
      case "nextDouble" -> scanning(file, pattern, scanner -> {
        int count = 0;
        for (; scanner.hasNextDouble(); count++) take(scanner.nextDouble());
        return count;
      });
      default -> throw new IllegalArgumentException(model);
    };
  }

  static Callable<Integer> prepareRules(String model, Matcher[] rules, Path file) throws Exception {
    String text = Files.readString(file);
    return sum(model.equals("rules-scan") ? new String[] {text} : text.split("\r?\n"), switch (model) {
      case "rules-first" -> line -> {
        for (int i = 0; i < rules.length; i++) if (rules[i].reset(line).find()) return hit(i, rules[i].group());
        return 0;
      };
      case "rules-matching" -> line -> {
        int count = 0;
        for (int i = 0; i < rules.length; i++) if (rules[i].reset(line).find()) count += hit(i, null);
        return count;
      };
      case "rules-all", "rules-scan" -> line -> {
        int count = 0;
        for (int i = 0; i < rules.length; i++) for (rules[i].reset(line); rules[i].find(); ) count += hit(i, rules[i].group());
        return count;
      };
      default -> throw new IllegalArgumentException(model);
    });
  }

  static Callable<Integer> sum(String[] lines, ToIntFunction<String> visit) {
    return () -> {
      int count = 0;
      for (String line : lines) count += visit.applyAsInt(line);
      return count;
    };
  }

  static Callable<Integer> scanning(Path file, Pattern delimiter, ToIntFunction<Scanner> read) {
    return () -> {
      try (var scanner = new Scanner(file, UTF_8).useLocale(Locale.US)) {
        if (!delimiter.pattern().isEmpty()) scanner.useDelimiter(delimiter);
        return read.applyAsInt(scanner);
      }
    };
  }

  static int countCaptures(Matcher matcher) {
    int groups = matcher.groupCount();
    int count = 0;
    while (matcher.find()) {
      for (int group = 0; group <= groups; group++) if (matcher.start(group) >= 0) count++;
    }
    return count;
  }

  static void takeFields(Matcher matcher) {
    for (int group = 1; group <= matcher.groupCount(); group++) take(matcher.group(group));
  }

  static void take(String value) {
    lastString = value;
    if (!hashing || value == null) return;
    hash = hash * 31 + value.length();
    for (int i = 0; i < value.length(); i++) hash = hash * 31 + value.charAt(i);
  }

  static int hit(int rule, String match) {
    int sum = hash;
    hash = rule + 1;
    take(match);
    hash += sum;
    return 1;
  }

  static void take(double value) {
    lastNumber = value;
    if (hashing) hash = hash * 31 + Double.hashCode(value);
  }
}
