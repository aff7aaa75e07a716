package jdk;

import java.util.ArrayList;
import java.util.List;

/** The JSON that oracles speak: arrays, strings, integers, booleans and null, written exactly as JSON.stringify does. */
public final class Json {
  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** Reads JSON with no white space between its tokens. */
  public static Object parse(String text) {
    return new Json(text).value();
  }

  private Object value() {
    if (take("[")) {
      List<Object> items = new ArrayList<>();
      while (!take("]")) {
        items.add(value());
        take(",");
      }
      return items;
    }
    if (take("\"")) return string();
    if (take("true")) return true;
    if (take("false")) return false;
    if (take("null")) return null;
    int start = at;
    while (at < text.length() && "-0123456789".indexOf(text.charAt(at)) >= 0) at++;
    return Integer.parseInt(text, start, at, 10);
  }

  private boolean take(String token) {
    if (!text.startsWith(token, at)) return false;
    at += token.length();
    return true;
  }

  private String string() {
    StringBuilder out = new StringBuilder();
    for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
      if (c != '\\') out.append(c);
      else if (take("u")) out.append((char) Integer.parseInt(text, at, at += 4, 16));
      else out.append("\"\\\b\f\n\r\t".charAt("\"\\bfnrt".indexOf(text.charAt(at++))));
    }
    return out.toString();
  }

  /** Appends a value. What is not a list, an integer, a boolean or null is written as its text. */
  public static void write(Object value, StringBuilder out) {
    if (value instanceof List<?> items) {
      out.append('[');
      for (int i = 0; i < items.size(); i++) write(items.get(i), i > 0 ? out.append(',') : out);
      out.append(']');
    } else if (value == null || value instanceof Integer || value instanceof Boolean) {
      out.append(value);
    } else {
      out.append('"');
      value.toString().codePoints().forEach(c -> writeCharacter(c, out));
      out.append('"');
    }
  }

  private static void writeCharacter(int c, StringBuilder out) {
    int escape = "\"\\\b\f\n\r\t".indexOf(c);
    if (escape >= 0) out.append('\\').append("\"\\bfnrt".charAt(escape));
    else if (c < 0x20 || (c >= 0xd800 && c <= 0xdfff)) out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    else out.appendCodePoint(c);
  }
}
