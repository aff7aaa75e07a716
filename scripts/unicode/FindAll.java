import java.io.*;
import java.nio.ByteBuffer;
import java.util.regex.*;

/**
 * Finds every match of many patterns. Reads a count of sheets, each a text, a count of patterns and the patterns; a
 * string is its length and its UTF-16 units. Writes for each pattern the offsets of its matches and END, or REJECTED.
 */
public class FindAll {
  static final int END = -1;
  static final int REJECTED = -2;

  public static void main(String[] args) throws IOException {
    var in = new DataInputStream(new BufferedInputStream(System.in));
    try (var out = new DataOutputStream(new BufferedOutputStream(System.out, 1 << 16))) {
      for (int sheets = in.readInt(); sheets > 0; sheets--) {
        String text = readString(in);
        for (int patterns = in.readInt(); patterns > 0; patterns--) answer(readString(in), text, out);
      }
    }
  }

  static void answer(String pattern, String text, DataOutputStream out) throws IOException {
    try {
      for (Matcher matcher = Pattern.compile(pattern).matcher(text); matcher.find(); ) {
        out.writeInt(matcher.start());
        out.writeInt(matcher.end());
      }
      out.writeInt(END);
    } catch (PatternSyntaxException rejected) {
      out.writeInt(REJECTED);
    }
  }

  /** Through no charset, which would replace lone surrogates. */
  static String readString(DataInputStream in) throws IOException {
    return ByteBuffer.wrap(in.readNBytes(2 * in.readInt())).asCharBuffer().toString();
  }
}
