package fuzz.scanner;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import jdk.Server;

/** Runs a sequence of calls on java.util.Scanner. run-script.ts is its twin and must stay so. */
public final class ScannerOracle {
  private static final Pattern REPEATED_GROUP = Pattern.compile("\\)[*+{]");

  private final String input;
  private final Scanner scanner;
  private final Map<Object, Pattern> patterns = new HashMap<>();

  private ScannerOracle(String input) {
    this.input = input;
    scanner = new Scanner(input);
  }

  public static void main(String[] arguments) throws IOException {
    Locale.setDefault(Locale.US);
    Server.serve(script -> new ScannerOracle((String) script.get(0)).run((List<?>) script.get(1)));
  }

  /** For each call: what it gave, then the position and the match that it left. */
  private List<?> run(List<?> calls) {
    List<Object> answers = new ArrayList<>();
    for (Object call : calls) answers.add(Arrays.asList(attempt((List<?>) call), position(), lastMatch()));
    return answers;
  }

  private Object attempt(List<?> call) {
    try {
      Object result = call((String) call.get(0), call.subList(1, call.size()));
      return result == scanner ? "this" : result;
    } catch (java.util.ConcurrentModificationException | NullPointerException error) {
      return List.of("throws", error.getClass().getSimpleName());
    } catch (IndexOutOfBoundsException error) {
      throw new Server.Skip("the JDK fails");
    } catch (RuntimeException error) {
      return List.of("throws", error.getClass().getSimpleName(), error.getMessage() == null ? "" : error.getMessage());
    }
  }

  private Object call(String name, List<?> args) {
    Object first = args.isEmpty() ? null : args.get(0);
    String text = first instanceof String given ? given : null;
    return switch (name) {
      case "hasNext" -> first == null ? scanner.hasNext() : text != null ? scanner.hasNext(text) : scanner.hasNext(pattern(first));
      case "next" -> first == null ? scanner.next() : text != null ? scanner.next(text) : scanner.next(pattern(first));
      case "findInLine" -> text != null ? scanner.findInLine(text) : scanner.findInLine(pattern(first));
      case "findWithinHorizon" -> text != null
          ? scanner.findWithinHorizon(text, (Integer) args.get(1))
          : scanner.findWithinHorizon(pattern(first), (Integer) args.get(1));
      case "skip" -> text != null ? scanner.skip(text) : scanner.skip(pattern(first));
      case "useDelimiter" -> text != null ? scanner.useDelimiter(text) : scanner.useDelimiter(pattern(first));
      case "useLocale" -> scanner.useLocale(Locale.forLanguageTag(text));
      case "locale" -> scanner.locale().toLanguageTag();
      case "toString" -> scanner.toString().replaceAll("\\[(need input|source closed|skipped)=\\w+]", "");
      case "tokens" -> take(scanner.tokens().spliterator(), args);
      case "findAll" -> take((text != null ? scanner.findAll(text) : scanner.findAll(pattern(first))).spliterator(), args.subList(1, args.size()));
      default -> exact(byName(name, args));
    };
  }

  private Object byName(String name, List<?> args) {
    try {
      var method = args.isEmpty() ? Scanner.class.getMethod(name) : Scanner.class.getMethod(name, int.class);
      return method.invoke(scanner, args.toArray());
    } catch (ReflectiveOperationException error) {
      if (error.getCause() instanceof RuntimeException thrown) throw thrown;
      throw new AssertionError(error);
    }
  }

  /** A floating-point number as its bits, and any other number as its text. */
  private static Object exact(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return HexFormat.of().toHexDigits(Double.doubleToLongBits(((Number) value).doubleValue()));
    }
    return value instanceof Number ? value.toString() : value;
  }

  /** Takes up to a count of items, and makes the call, if one is given, after the first. */
  private List<Object> take(Spliterator<?> items, List<?> args) {
    List<Object> taken = new ArrayList<>();
    for (int i = 0; i < (Integer) args.get(0); i++) {
      if (!items.tryAdvance(item -> taken.add(item instanceof MatchResult match ? describe(match) : item))) break;
      if (i == 0 && args.size() > 1) taken.add(attempt((List<?>) args.get(1)));
    }
    return taken;
  }

  private Pattern pattern(Object sourceAndFlags) {
    List<?> parts = (List<?>) sourceAndFlags;
    return patterns.computeIfAbsent(parts, key -> tame(Pattern.compile((String) parts.get(0), (Integer) parts.get(1))));
  }

  /** A Scanner's reads cannot be counted, so a trial search spots a runaway before it costs seconds and a new JVM. */
  private Pattern tame(Pattern pattern) {
    var metered = new CharSequence() {
      int readsLeft = 300_000 + 1000 * input.length();

      public char charAt(int index) {
        if (--readsLeft < 0) throw new Server.Skip("runaway");
        return input.charAt(index);
      }

      public int length() {
        return input.length();
      }

      public CharSequence subSequence(int start, int end) {
        return input.substring(start, end);
      }

      public String toString() {
        return input;
      }
    };
    var trial = pattern.matcher(metered).useTransparentBounds(true);
    for (int start = 0; start <= input.length(); start++) trial.region(start, input.length()).lookingAt();
    // A scanner that gets its input in chunks searches each prefix too, and a repeated group can run away on one alone.
    if (REPEATED_GROUP.matcher(pattern.pattern()).find()) {
      trial.useTransparentBounds(false);
      for (int end = 0; end < input.length(); end++) {
        metered.readsLeft += 10 * end;
        for (trial.region(0, end); trial.find(); ) {}
      }
    }
    return pattern;
  }

  private int position() {
    String state = scanner.toString();
    int start = state.lastIndexOf("[position=") + "[position=".length();
    return Integer.parseInt(state, start, state.indexOf(']', start), 10);
  }

  private Object lastMatch() {
    try {
      return describe(scanner.match());
    } catch (IllegalStateException none) {
      return null;
    } catch (IndexOutOfBoundsException error) {
      throw new Server.Skip("the JDK fails");
    }
  }

  private static List<Object> describe(MatchResult match) {
    List<Object> parts = new ArrayList<>(new TreeMap<>(match.namedGroups()).keySet());
    for (int group = 0; group <= match.groupCount(); group++) {
      // Number patterns have dozens of groups, few of which take part.
      if (match.start(group) >= 0) parts.add(Arrays.asList(group, match.start(group), match.end(group), match.group(group)));
    }
    parts.add(match.groupCount());
    return parts;
  }
}
