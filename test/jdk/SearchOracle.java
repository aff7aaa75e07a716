package jdk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The part of RegexOracle that runs searches. It keeps to Java 17, so that JDK 17 can judge its word boundary. */
public class SearchOracle {
  /** The last answer of a case in which the JDK itself broke. */
  private static final String FAULT = "JDK fault";

  private static Pattern lastPattern;
  private static List<?> lastSource;

  protected final Pattern pattern;
  protected final CharSequence input;
  protected final Matcher matcher;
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

  protected SearchOracle(Pattern pattern, String input) {
    this.pattern = pattern;
    this.input = new MeteredText(input);
    matcher = pattern.matcher(this.input);
  }

  public static void main(String[] args) throws IOException {
    Server.serve(question -> answer(question, SearchOracle::new));
  }

  protected static List<?> answer(List<?> question, BiFunction<Pattern, String, SearchOracle> make) {
    List<?> source = question.subList(0, 2);
    if (!source.equals(lastSource)) {
      try {
        lastPattern = Pattern.compile((String) source.get(0), (Integer) source.get(1));
        lastSource = source;
      } catch (RuntimeException error) {
        return List.of(describe(error, source));
      }
    }
    SearchOracle oracle = make.apply(lastPattern, (String) question.get(2));
    List<Object> answers = new ArrayList<>();
    answers.add(List.of(lastPattern.flags(), oracle.matcher.groupCount()));
    for (Object item : (List<?>) question.get(3)) {
      List<?> call = (List<?>) item;
      try {
        answers.add(oracle.call((String) call.get(0), call.subList(1, call.size())));
      } catch (RuntimeException error) {
        answers.add(describe(error, call));
        if (answers.get(answers.size() - 1) == FAULT) break;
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

  protected Object call(String name, List<?> args) {
    Object first = args.isEmpty() ? null : args.get(0);
    return switch (name) {
      case "find" -> outcome(args.isEmpty() ? matcher.find() : matcher.find((Integer) first));
      case "matches" -> outcome(matcher.matches());
      case "lookingAt" -> outcome(matcher.lookingAt());
      case "finds" -> finds((Integer) first, false);
      case "findsWithEnds" -> finds((Integer) first, true);
      case "ends" -> ends();
      case "offsets" -> offsets(matcher);
      case "region" -> matcher.region((Integer) first, (Integer) args.get(1)) == matcher;
      case "reset" -> (args.isEmpty() ? matcher.reset() : matcher.reset(first == null ? null : new MeteredText((String) first))) == matcher;
      case "useTransparentBounds" -> matcher.useTransparentBounds((Boolean) first) == matcher;
      case "useAnchoringBounds" -> matcher.useAnchoringBounds((Boolean) first) == matcher;
      default -> throw new UnsupportedOperationException(name);
    };
  }

  private Object outcome(boolean found) {
    return found ? offsets(matcher) : false;
  }

  /** requireEnd has no meaning after a failure. */
  private List<?> ends() {
    return Arrays.asList(matcher.hitEnd(), hasMatch() ? matcher.requireEnd() : null);
  }

  /** Matcher has such a method only since JDK 20. */
  private boolean hasMatch() {
    try {
      matcher.start();
      return true;
    } catch (IllegalStateException noMatch) {
      return false;
    }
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

  protected static List<?> offsets(MatchResult match) {
    List<Integer> offsets = new ArrayList<>();
    for (int group = 0; group <= match.groupCount(); group++) {
      offsets.add(match.start(group));
      offsets.add(match.end(group));
    }
    return offsets;
  }
}
