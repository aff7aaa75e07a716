import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;

/** One cold search on the JDK, with its default stack. It answers the request that worker.ts describes. */
public class Runaway {
  public static void main(String[] args) throws Exception {
    var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line; (line = requests.readLine()) != null; ) {
      System.out.println(line.equals("hello") ? line : search(line.split("\t")));
    }
  }

  static String search(String[] fields) throws Exception {
    Pattern pattern = Pattern.compile(new String(Base64.getDecoder().decode(fields[0]), UTF_8));
    String text = Files.readString(Path.of(fields[1]));
    long start = System.nanoTime();
    try {
      boolean found = pattern.matcher(text).find();
      long nanoseconds = System.nanoTime() - start;
      return found + "\t" + nanoseconds;
    } catch (StackOverflowError error) {
      return "stack overflow";
    }
  }
}
