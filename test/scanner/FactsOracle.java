package scanner;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Scanner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdk.Server;

/** Tells what Scanner's methods are called, which charsets there are, and how they decode. */
public final class FactsOracle {
  private static final List<char[]> PLANES = IntStream.rangeClosed(0, 16).mapToObj(plane -> IntStream.range(plane << 16, (plane + 1) << 16)
      .filter(codePoint -> Character.getType(codePoint) != Character.SURROGATE)
      .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append).toString().toCharArray()).toList();

  public static void main(String[] arguments) throws IOException {
    Server.serve(question -> switch ((String) question.get(0)) {
      case "methods" -> Arrays.stream(Scanner.class.getMethods())
          .filter(method -> method.getDeclaringClass() != Object.class)
          .map(Method::getName).distinct().sorted().toList();
      case "charsets" -> Charset.availableCharsets().values().stream()
          .map(charset -> List.of(
              Stream.concat(Stream.of(charset.name()), charset.aliases().stream().sorted()).toList(),
              !charset.canEncode() || charset.newEncoder().maxBytesPerChar() > 1))
          .toList();
      case "repertoire" -> List.of(repertoire(Charset.forName((String) question.get(1)), ((Number) question.get(2)).intValue()));
      default -> decode(Charset.forName((String) question.get(1)), HexFormat.of().parseHex((String) question.get(2)));
    });
  }

  /** Every character of a plane that the charset can write, in hexadecimal. */
  private static String repertoire(Charset charset, int plane) {
    if (!charset.canEncode()) return "";
    try {
      ByteBuffer bytes = charset.newEncoder().onUnmappableCharacter(CodingErrorAction.IGNORE).encode(CharBuffer.wrap(PLANES.get(plane)));
      return HexFormat.of().formatHex(bytes.array(), 0, bytes.limit());
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  /** The text as a Scanner on an InputStream reads it, and the offset of the first malformed byte or -1. */
  private static List<?> decode(Charset charset, byte[] bytes) {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    boolean malformed = charset.newDecoder().decode(input, CharBuffer.allocate(2 * bytes.length), true).isError();
    try {
      String text = new InputStreamReader(new ByteArrayInputStream(bytes), charset).readAllAsString();
      return List.of(text, malformed ? input.position() : -1);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
