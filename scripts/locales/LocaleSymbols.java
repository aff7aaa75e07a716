import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/**
 * Answers each line of standard input with one line. For a language tag, the symbols that a Scanner reports for it;
 * for "?locales" and "?regions", those that the JDK lists.
 */
public class LocaleSymbols {
  public static void main(String[] args) throws IOException {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try (var out = new PrintWriter(System.out, false, StandardCharsets.UTF_8)) {
      for (String line; (line = in.readLine()) != null; ) out.print(answer(line) + "\n");
    }
  }

  static String answer(String line) {
    if (line.equals("?regions")) return String.join(" ", Locale.getISOCountries());
    if (line.equals("?locales")) return String.join(" ", Locale.availableLocales().map(Locale::toLanguageTag).toList());
    String state = new Scanner("").useLocale(Locale.forLanguageTag(line)).toString();
    return state.substring(state.indexOf("[group separator="));
  }
}
