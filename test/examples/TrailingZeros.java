import java.util.List;
import java.util.regex.Pattern;

/** The twin of examples/trailing-zeros.ts. */
public class TrailingZeros {
  public static void main(String[] args) {
    var zeros = Pattern.compile("(?<![\\d.])(\\d++)(?:\\.0++|(\\.\\d*?[1-9])0++)(?!\\.?\\d)");
    for (String line : List.of(
        "1.500 2.000 100 100.0 0.0100 3.14",
        "The total is -12.3400, down from 20.00.",
        "6.0200e23 and 1.0E-10",
        "Version 1.10.0 on 10.0.0.10")) {
      System.out.println(zeros.matcher(line).replaceAll("$1$2"));
    }
  }
}
