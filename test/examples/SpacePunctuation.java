import java.util.List;
import java.util.regex.*;
import java.util.stream.*;

/** The twin of examples/space-punctuation.ts. */
public class SpacePunctuation {
  static final String PROTECTED =
      Stream.of("e.g.", "i.e.", "U.S.", "Ph.D.", "US$").map(Pattern::quote).collect(Collectors.joining("|"));
  static final Pattern TOKEN =
      Pattern.compile("\\b(?:" + PROTECTED + ")|\\h*+(?<mark>[\\p{Punct}\\p{IsPunctuation}])\\h*+");

  static String spaceOut(String text) {
    var matcher = TOKEN.matcher(text);
    var result = new StringBuilder();
    int previousMarkEnd = 0;
    while (matcher.find()) {
      String mark = matcher.group("mark");
      if (mark == null) continue;
      String before = matcher.start() == previousMarkEnd ? "" : " ";
      matcher.appendReplacement(result, Matcher.quoteReplacement(before + mark + " "));
      previousMarkEnd = matcher.end();
    }
    matcher.appendTail(result);
    return result.toString().trim();
  }

  public static void main(String[] args) {
    for (String line : List.of(
        "Hello,world!Is this(really)it?",
        "Some fruit,e.g. apples,grows in the U.S.;most does not.",
        "A Ph.D. costs US$90,i.e. $90...",
        "¿Qué?«Nada»")) {
      System.out.println(spaceOut(line));
    }
  }
}
