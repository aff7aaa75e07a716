import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes pairs of a pattern and a file. Prints the groups of each matching line, and a form feed after each file. */
public class Fields {
  public static void main(String[] args) throws Exception {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < args.length; i += 2) {
      Pattern pattern = Pattern.compile(args[i]);
      for (String line : Files.readAllLines(Path.of(args[i + 1]))) {
        Matcher matcher = pattern.matcher(line);
        if (!matcher.find()) continue;
        for (int group = 1; group <= matcher.groupCount(); group++) {
          out.append(matcher.group(group) == null ? "\1" : matcher.group(group)).append('\0');
        }
        out.append('\n');
      }
      out.append('\f');
    }
    System.out.write(out.toString().getBytes("UTF-8"));
    System.out.flush();
  }
}
