package jdk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a case, [pattern, flags, input, calls], on java.util.regex. run-case.ts is its twin and must stay so. */
public final class RegexOracle extends SearchOracle {
  private final StringBuilder appended = new StringBuilder();
  private MatchResult snapshot;

  private RegexOracle(Pattern pattern, String input) {
    super(pattern, input);
    snapshot = matcher.toMatchResult();
  }

  public static void main(String[] args) throws IOException {
    Server.serve(question -> answer(question, RegexOracle::new));
  }

  @Override
  protected Object call(String name, List<?> args) {
    Object first = args.isEmpty() ? null : args.get(0);
    return switch (name) {
      case "group", "start", "end" -> read(matcher, name, args);
      case "groupCount" -> matcher.groupCount();
      case "hasMatch" -> matcher.hasMatch();
      case "namedGroups" -> List.of(names(pattern.namedGroups()), names(matcher.namedGroups()));
      case "toString" -> matcher.toString();
      case "bounds" ->
          List.of(matcher.regionStart(), matcher.regionEnd(), matcher.hasTransparentBounds(), matcher.hasAnchoringBounds());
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
      default -> super.call(name, args);
    };
  }

  private List<?> results(int most, boolean resetting) {
    List<MatchResult> results = new ArrayList<>();
    Iterator<MatchResult> stream = matcher.results().iterator();
    while (results.size() < most && stream.hasNext()) {
      results.add(stream.next());
      if (resetting) matcher.reset();
    }
    return results.stream().map(SearchOracle::offsets).toList();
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
