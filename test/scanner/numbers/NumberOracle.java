import java.io.*;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.regex.MatchResult;

/** Reads lines of locale, type, radix and token, parted by tabs, and answers each as `answerOf` in cases.ts does. */
public class NumberOracle {
  public static void main(String[] args) throws IOException {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try (var out = new PrintWriter(System.out, false, StandardCharsets.UTF_8)) {
      for (String line; (line = in.readLine()) != null; ) {
        String[] fields = line.split("\t");
        var scanner = new Scanner(fields[3]).useDelimiter("\n").useLocale(Locale.forLanguageTag(fields[0]));
        String value;
        try {
          value = read(scanner, fields[1], Integer.parseInt(fields[2]));
        } catch (InputMismatchException refusal) {
          value = "mismatch: " + refusal.getMessage();
        }
        out.print(escape(value) + "\t" + (value.equals("mismatch: null") ? "" : groups(scanner.match())) + "\n");
      }
    }
  }

  static String read(Scanner scanner, String type, int radix) {
    return switch (type) {
      case "boolean" -> "" + scanner.nextBoolean();
      case "byte" -> "" + scanner.nextByte(radix);
      case "short" -> "" + scanner.nextShort(radix);
      case "int" -> "" + scanner.nextInt(radix);
      case "long" -> "" + scanner.nextLong(radix);
      case "bigInteger" -> "" + scanner.nextBigInteger(radix);
      case "float" -> bits(scanner.nextFloat());
      case "double" -> bits(scanner.nextDouble());
      default -> describe(scanner.nextBigDecimal());
    };
  }

  static String bits(double value) {
    return Double.isNaN(value) ? "NaN" : Long.toHexString(Double.doubleToLongBits(value));
  }

  static String describe(BigDecimal value) {
    String plain = Math.abs((long) value.scale()) < 50 ? value.toPlainString() : "";
    return value.unscaledValue() + " " + value.scale() + " " + value + " " + plain + " " + bits(value.doubleValue());
  }

  /** The group count, and a hash of where every group starts and ends. */
  static String groups(MatchResult match) {
    int hash = 0;
    for (int i = 1; i <= match.groupCount(); i++) hash = (hash * 31 + match.start(i)) * 31 + match.end(i);
    return match.groupCount() + ":" + hash;
  }

  /** A message can hold half a surrogate pair, which UTF-8 cannot. */
  static String escape(String text) {
    var escaped = new StringBuilder();
    for (char unit : text.toCharArray()) escaped.append(Character.isSurrogate(unit) ? "<" + (int) unit + ">" : unit);
    return escaped.toString();
  }
}
