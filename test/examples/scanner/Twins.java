package examples.scanner;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import jdk.Server;

/** Each program of examples/scanner/ again in Java. Asked for one by name, it answers with the lines that it prints. */
public final class Twins {
  private final List<String> out = new ArrayList<>();

  public static void main(String[] arguments) throws IOException {
    Server.serve(question -> new Twins().run((String) question.get(0)));
  }

  private List<String> run(String name) {
    switch (name) {
      case "fish" -> fish();
      case "csv" -> csv();
      case "subtitles" -> subtitles();
      case "brackets" -> brackets();
      case "latex" -> latex();
      case "german-numbers" -> germanNumbers();
      default -> throw new IllegalArgumentException("No twin for " + name);
    }
    return out;
  }

  private void fish() {
    String input = "1 fish 2 fish red fish blue fish";
    Scanner byDelimiter = new Scanner(input).useDelimiter("\\s*fish\\s*");
    out.add("sum " + (byDelimiter.nextInt() + byDelimiter.nextInt()));
    out.add("colours " + byDelimiter.next() + " and " + byDelimiter.next());

    Scanner byPattern = new Scanner(input);
    byPattern.findInLine("(\\d+) fish (\\d+) fish (\\w+) fish (\\w+)");
    MatchResult match = byPattern.match();
    for (int group = 1; group <= match.groupCount(); group++) {
      out.add("group " + group + " at " + match.start(group) + ": " + match.group(group));
    }
  }

  private void csv() {
    String csv = "item,note,count,price\r\nrobusta,,12,4.50\r\narabica,dark roast,3,11.25\r\nfilter,,n/a,0.10\r\n";
    Scanner scanner = new Scanner(csv).useDelimiter(",|\\r\\n").useLocale(Locale.US);
    out.add("columns: " + scanner.nextLine());
    while (scanner.hasNext()) {
      String item = scanner.next();
      String note = scanner.next();
      String count = scanner.hasNextInt() ? "" + scanner.nextInt() : "unknown (" + scanner.next() + ")";
      out.add(item + " [" + note + "]: " + count + " at " + scanner.nextBigDecimal());
    }
  }

  private void subtitles() {
    Scanner scanner = new Scanner("""
        1
        00:00:01,500 --> 00:00:04,000
        Is the water hot?

        2
        00:00:04,250 --> 00:01:02,000
        Not yet.
        Grind the beans first.
        """);
    Pattern cue = Pattern.compile("""
        (?x)
        (?<number>\\d++) \\R
        (?<from>[\\d:,]++) \\h++ --> \\h++ (?<to>[\\d:,]++) \\R
        (?<text>(?:.++\\R?+)++)""");
    while (scanner.findWithinHorizon(cue, 0) != null) {
      MatchResult match = scanner.match();
      int duration = milliseconds(match.group("to")) - milliseconds(match.group("from"));
      out.add("#" + match.group("number") + " for " + duration + " ms: " + match.group("text").trim().replace("\n", " / "));
    }
  }

  private static int milliseconds(String time) {
    Scanner parts = new Scanner(time).useDelimiter("[:,]");
    return ((parts.nextInt() * 60 + parts.nextInt()) * 60 + parts.nextInt()) * 1000 + parts.nextInt();
  }

  private void brackets() {
    Scanner lisp = new Scanner("(define (square x)(* x x))").useDelimiter("\\s+|(?=[()])|(?<=[()])");
    out.add(String.join(" | ", lisp.tokens().toList()));
    out.add("= " + sum(new Scanner("2*(3+ 40)-(10/(1+4))").useDelimiter("\\s+|(?=[-+*/()])|(?<=[-+*/()])")));
  }

  private static int factor(Scanner arithmetic) {
    if (arithmetic.hasNextInt()) return arithmetic.nextInt();
    arithmetic.next("\\(");
    int value = sum(arithmetic);
    arithmetic.next("\\)");
    return value;
  }

  private static int product(Scanner arithmetic) {
    int value = factor(arithmetic);
    while (arithmetic.hasNext("[*/]")) value = arithmetic.next().equals("*") ? value * factor(arithmetic) : value / factor(arithmetic);
    return value;
  }

  private static int sum(Scanner arithmetic) {
    int value = product(arithmetic);
    while (arithmetic.hasNext("[-+]")) value = arithmetic.next().equals("+") ? value + product(arithmetic) : value - product(arithmetic);
    return value;
  }

  private void latex() {
    out.add(check("\\begin{document}50\\% \\begin{quote}% \\end{table}\n\\end{quote}\\end{document}"));
    out.add(check("\\begin{itemize}\\begin{center}\\end{itemize}\\end{center}"));
    out.add(check("\\begin{document}\\begin{align*}x\\end{align*}"));
  }

  private static String check(String document) {
    Deque<String> open = new ArrayDeque<>();
    for (MatchResult match : new Scanner(document).findAll("\\\\(?<verb>begin|end)\\{(?<name>[^}]++)}|\\\\.|%.*+").toList()) {
      String name = match.group("name");
      if (name == null) continue;
      if (match.group("verb").equals("begin")) open.push(name);
      else if (!name.equals(open.poll())) return "unexpected " + match.group() + " at " + match.start();
    }
    return open.isEmpty() ? "balanced" : open.peek() + " is never ended";
  }

  private void germanNumbers() {
    Scanner scanner = new Scanner("Umsatz 1.234.567,89 Stück 12.000 Rabatt -0,15 Version 1.5").useLocale(Locale.GERMANY);
    while (scanner.hasNext()) {
      String label = scanner.next();
      if (scanner.hasNextInt()) out.add(label + ": integer " + scanner.nextInt());
      else if (scanner.hasNextDouble()) out.add(label + ": number " + scanner.nextDouble());
      else out.add(label + ": text " + scanner.next());
    }
  }
}
