import java.util.regex.Pattern;

/** The twin of examples/key-value-lines.ts. */
public class KeyValueLines {
  public static void main(String[] args) {
    var field = Pattern.compile("\\G(?<key>[\\w-]++):\\h*+(?<value>.*+(?=\\R[\\w-]++:)|(?s:.*+))\\R?");
    String ticket = String.join("\n",
        "Title: Export fails at 12:30",
        "Assigned-To:",
        "Priority:\thigh",
        "Description: The export stops halfway.",
        "",
        "Steps: open a report, then export it.",
        "  It happens every time.");
    field.matcher(ticket).results()
        .forEach(match -> System.out.println(match.group("key") + " = [" + match.group("value") + "]"));
  }
}
