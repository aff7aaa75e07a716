package jdk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Runs a case, [pattern, flags, input, calls], on java.util.regex. run-case.ts is its twin and must stay so. */
public final class RegexOracle {
  /** The last answer of a case in which the JDK itself broke. */
  private static final String FAULT = "JDK fault";

  private static Pattern lastPattern;
  private static List<?> lastSource;

  private final Pattern pattern;
  private final CharSequence input;
  private final Matcher matcher;
  private final StringBuilder appended = new StringBuilder();
  private MatchResult snapshot;
  private int readsLeft = 300_000;

  /** A string that stops a runaway search without the cost of a new JVM. */
  private final class MeteredText implements CharSequence {
    private final String text;

    MeteredText(String text) {
      this.text = text;
      readsLeft += Math.min(1000 * text.length(), 5_000_000);
    }

    public char charAt(int index) {
      if (--readsLeft < 0) throw new Server.Skip("runaway");
      return text.charAt(index);
    }

    public int length() {
      return text.length();
    }

    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    public String toString() {
      return text;
    }
  }

  private RegexOracle(Pattern pattern, String input) {
    this.pattern = pattern;
    this.input = new MeteredText(input);
    matcher = pattern.matcher(this.input);
    snapshot = matcher.toMatchResult();
  }

  public static void main(String[] args) throws IOException {
    Server.serve(RegexOracle::answer);
  }

  private static List<?> answer(List<?> question) {
    List<?> source = question.subList(0, 2);
    if (!source.equals(lastSource)) {
      try {
        lastPattern = Pattern.compile((String) source.get(0), (Integer) source.get(1));
        lastSource = source;
      } catch (RuntimeException error) {
        return List.of(describe(error, source));
      }
    }
    RegexOracle oracle = new RegexOracle(lastPattern, (String) question.get(2));
    List<Object> answers = new ArrayList<>();
    answers.add(List.of(lastPattern.flags(), oracle.matcher.groupCount()));
    for (Object item : (List<?>) question.get(3)) {
      List<?> call = (List<?>) item;
      try {
        answers.add(oracle.call((String) call.get(0), call.subList(1, call.size())));
      } catch (RuntimeException error) {
        answers.add(describe(error, call));
        if (answers.getLast() == FAULT) break;
      }
    }
    return answers;
  }

  private static Object describe(RuntimeException error, List<?> arguments) {
    String name = error.getClass().getSimpleName();
    if (error instanceof PatternSyntaxException syntax) {
      return List.of("throws", name, syntax.getDescription(), syntax.getIndex(), syntax.getMessage());
    }
    // The classes nested in Pattern do the matching, and never mean to throw.
    if (Arrays.stream(error.getStackTrace()).anyMatch(frame -> frame.getClassName().startsWith(Pattern.class.getName() + "$"))) {
      return FAULT;
    }
    return switch (name) {
      case "IllegalArgumentException", "IllegalStateException", "IndexOutOfBoundsException" ->
          List.of("throws", name, String.valueOf(error.getMessage()));
      case "ConcurrentModificationException" -> List.of("throws", name);
      case "NullPointerException" -> arguments.contains(null) ? List.of("throws", name) : FAULT;
      case "StringIndexOutOfBoundsException", "ArrayIndexOutOfBoundsException" -> FAULT;
      default -> throw error;
    };
  }

  private Object call(String name, List<?> args) {
    Object first = args.isEmpty() ? null : args.get(0);
    return switch (name) {
      case "find" -> outcome(args.isEmpty() ? matcher.find() : matcher.find((Integer) first));
      case "matches" -> outcome(matcher.matches());
      case "lookingAt" -> outcome(matcher.lookingAt());
      case "finds" -> finds((Integer) first, false);
      case "findsWithEnds" -> finds((Integer) first, true);
      case "ends" -> ends();
      case "offsets" -> offsets(matcher);
      case "group", "start", "end" -> read(matcher, name, args);
      case "groupCount" -> matcher.groupCount();
      case "hasMatch" -> matcher.hasMatch();
      case "namedGroups" -> List.of(names(pattern.namedGroups()), names(matcher.namedGroups()));
      case "toString" -> matcher.toString();
      case "bounds" ->
          List.of(matcher.regionStart(), matcher.regionEnd(), matcher.hasTransparentBounds(), matcher.hasAnchoringBounds());
      case "region" -> matcher.region((Integer) first, (Integer) args.get(1)) == matcher;
      case "reset" -> (args.isEmpty() ? matcher.reset() : matcher.reset(first == null ? null : new MeteredText((String) first))) == matcher;
      case "useTransparentBounds" -> matcher.useTransparentBounds((Boolean) first) == matcher;
      case "useAnchoringBounds" -> matcher.useAnchoringBounds((Boolean) first) == matcher;
      case "usePattern" -> matcher.usePattern(first == null ? null : Pattern.compile((String) first)) == matcher;
      case "toMatchResult" -> (snapshot = matcher.toMatchResult()).hasMatch();
      case "snapshotOffsets" -> offsets(snapshot);
      case "snapshot" -> read(snapshot, (String) first, args.subList(1, args.size()));
      case "results" -> results((Integer) first, false);
      case "resultsWhileResetting" -> results(2, true);
      case "replaceAll" -> matcher.replaceAll((String) first);
      case "replaceFirst" -> matcher.replaceFirst((String) first);
      case "replaceAllBy" -> matcher.replaceAll(match -> first == null ? null : match.start() + (String) first);
      case "replaceFirstBy" -> matcher.replaceFirst(match -> first == null ? null : match.start() + (String) first);
      case "replaceAllWhileFinding" -> matcher.replaceAll(match -> String.valueOf(matcher.find()));
      case "appendReplacement" -> matcher.appendReplacement(appended, (String) first) == matcher;
      case "appendTail" -> matcher.appendTail(appended).toString();
      case "split" -> List.of(args.isEmpty() ? pattern.split(input) : pattern.split(input, (Integer) first));
      case "splitWithDelimiters" -> List.of(pattern.splitWithDelimiters(input, (Integer) first));
      case "splitAsStream" -> pattern.splitAsStream(input).toList();
      case "predicates" -> {
        // Predicates take only strings, so the same searches go past the meter first.
        pattern.matcher(input).find();
        pattern.matcher(input).matches();
        yield List.of(pattern.asPredicate().test(input.toString()), pattern.asMatchPredicate().test(input.toString()));
      }
      case "staticMatches" -> Pattern.matches(pattern.pattern(), input);
      case "pattern" -> List.of(pattern.pattern(), pattern.toString(), matcher.pattern().pattern());
      case "quote" -> List.of(Pattern.quote((String) first), Matcher.quoteReplacement((String) first));
      default -> throw new UnsupportedOperationException(name);
    };
  }

  private Object outcome(boolean found) {
    return found ? offsets(matcher) : false;
  }

  /** requireEnd has no meaning after a failure. */
  private List<?> ends() {
    return Arrays.asList(matcher.hitEnd(), matcher.hasMatch() ? matcher.requireEnd() : null);
  }

  private List<?> finds(int most, boolean withEnds) {
    List<Object> outcomes = new ArrayList<>();
    boolean found = true;
    for (int i = 0; found && i < most; i++) {
      found = matcher.find();
      outcomes.add(outcome(found));
      if (withEnds) outcomes.add(ends());
    }
    return outcomes;
  }

  private List<?> results(int most, boolean resetting) {
    List<MatchResult> results = new ArrayList<>();
    Iterator<MatchResult> stream = matcher.results().iterator();
    while (results.size() < most && stream.hasNext()) {
      results.add(stream.next());
      if (resetting) matcher.reset();
    }
    return results.stream().map(RegexOracle::offsets).toList();
  }

  private static List<?> offsets(MatchResult match) {
    List<Integer> offsets = new ArrayList<>();
    for (int group = 0; group <= match.groupCount(); group++) {
      offsets.add(match.start(group));
      offsets.add(match.end(group));
    }
    return offsets;
  }

  private static Object read(MatchResult match, String method, List<?> args) {
    Object key = args.isEmpty() ? null : args.get(0);
    return switch (method) {
      case "group" -> args.isEmpty() ? match.group() : key instanceof Integer index ? match.group(index) : match.group((String) key);
      case "start" -> args.isEmpty() ? match.start() : key instanceof Integer index ? match.start(index) : match.start((String) key);
      default -> args.isEmpty() ? match.end() : key instanceof Integer index ? match.end(index) : match.end((String) key);
    };
  }

  private static List<?> names(Map<String, Integer> groups) {
    return new TreeMap<>(groups).entrySet().stream().map(entry -> List.of(entry.getKey(), entry.getValue())).toList();
  }
}
