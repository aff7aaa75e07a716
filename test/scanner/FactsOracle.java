package scanner;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Scanner;
import java.util.stream.Stream;
import jdk.Server;

/** Tells what Scanner's methods are called, which charsets there are, and how they decode. */
public final class FactsOracle {
  public static void main(String[] arguments) throws IOException {
    Server.serve(question -> switch ((String) question.get(0)) {
      case "methods" -> Arrays.stream(Scanner.class.getMethods())
          .filter(method -> method.getDeclaringClass() != Object.class)
          .map(Method::getName).distinct().sorted().toList();
      case "charsets" -> Charset.availableCharsets().values().stream()
          .map(charset -> Stream.concat(Stream.of(charset.name()), charset.aliases().stream().sorted()).toList())
          .toList();
      case "encode" -> List.of(HexFormat.of().formatHex(((String) question.get(2)).getBytes(Charset.forName((String) question.get(1)))));
      default -> decode(Charset.forName((String) question.get(1)), HexFormat.of().parseHex((String) question.get(2)));
    });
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
