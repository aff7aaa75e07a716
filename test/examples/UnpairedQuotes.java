import java.util.List;
import java.util.regex.Pattern;

/** The twin of examples/unpaired-quotes.ts. */
public class UnpairedQuotes {
  public static void main(String[] args) {
    var quotes = Pattern.compile("((?<![\\p{L}\\p{N}])\"(?=\\S)[^\"]*+(?<=\\S)\"(?![\\p{L}\\p{N}]))|\"");
    for (String line : List.of(
        "She said \"hello\" and left.",
        "A 27\" monitor with \"true black\" pixels",
        "\"Never closed, but \"this one\" is",
        "Stray \" in the middle, and one at the end\"",
        "\"Größe\" and Maß\"")) {
      System.out.println(quotes.matcher(line).replaceAll("$1"));
    }
  }
}
