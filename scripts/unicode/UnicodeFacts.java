import java.io.*;
import java.lang.reflect.*;
import java.text.Normalizer;
import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

/** Prints what the running JDK says about every code point, as one JSON object. generate.ts packs it. */
public class UnicodeFacts {
  static final int END = Character.MAX_CODE_POINT + 1;

  /** Asked of Pattern under UNICODE_CHARACTER_CLASS. The rest of the properties are made of these and categories. */
  static final String[] PROPERTIES = {
    "IsAlphabetic", "IsIdeographic", "IsLowercase", "IsUppercase", "IsHex_Digit", "IsWhite_Space", "IsJoin_Control",
    "IsNoncharacter_Code_Point", "IsEmoji", "IsEmoji_Presentation", "IsEmoji_Modifier", "IsEmoji_Modifier_Base",
    "IsEmoji_Component", "IsExtended_Pictographic", "Blank", "Graph", "Print", "javaMirrored", "javaWhitespace",
    "javaIdentifierIgnorable", "javaJavaIdentifierStart", "javaJavaIdentifierPart", "javaUnicodeIdentifierStart",
    "javaUnicodeIdentifierPart",
  };

  /** Text before and after a code point. Where \X breaks these tells the code point's part in a cluster. */
  static final String[][] GRAPHEME_CONTEXTS = {
    {"a", ""}, {"", "a"}, {"", "\u0301"}, {"\r", ""}, {"", "\n"}, {"\u1100", ""}, {"\u1161", ""}, {"\u11a8", ""},
    {"", "\u1161"}, {"", "\u11a8"}, {"", "\ud83c\udde6"}, {"\ud83d\ude00", "\ud83d\ude00"},
    {"\ud83d\ude00", "\u200d\ud83d\ude00"}, {"", "\u200d\ud83d\ude00"}, {"\u0915", "\u0915"},
    {"\u0915\u094d", "\u0915"}, {"\u0915\u094d", ""}, {"", "\u094d\u0915"},
  };

  public static void main(String[] args) throws Exception {
    var facts = new LinkedHashMap<String, Object>();
    facts.put("category", runs(Character::getType));
    facts.put("script", runs(c -> Character.UnicodeScript.of(c).name()));
    facts.put("scriptAliases", spellings(Character.UnicodeScript.class, Character.UnicodeScript::forName));
    facts.put("block", runs(c -> Objects.toString(Character.UnicodeBlock.of(c), "")));
    facts.put("blockSpellings", spellings(Character.UnicodeBlock.class, Character.UnicodeBlock::forName));
    var properties = new LinkedHashMap<String, Object>();
    for (String name : PROPERTIES) {
      Matcher matcher = Pattern.compile("\\p{" + name + "}", Pattern.UNICODE_CHARACTER_CLASS).matcher("");
      properties.put(name, runs(c -> matcher.reset(Character.toString(c)).matches()));
    }
    facts.put("properties", properties);
    facts.put("characterTests", Arrays.stream(Character.class.getMethods())
        .map(Method::getName).filter(name -> name.startsWith("is")).distinct().sorted().toList());
    facts.put("upperCase", sparse(c -> Character.toUpperCase(c) == c ? null : Character.toUpperCase(c)));
    facts.put("lowerCase", sparse(c -> Character.toLowerCase(c) == c ? null : Character.toLowerCase(c)));
    facts.put("digit", sparse(c -> Character.digit(c, 36) < 0 ? null : Character.digit(c, 36)));
    Method combiningClass = Class.forName("sun.text.Normalizer").getMethod("getCombiningClass", int.class);
    facts.put("combiningClass", runs(c -> invoke(combiningClass, c)));
    facts.put("decomposition", sparse(UnicodeFacts::decomposition));
    Matcher cluster = Pattern.compile("\\X").matcher("");
    facts.put("graphemeBehaviour", runs(c -> graphemeBehaviour(cluster, c)));
    facts.put("name", sparse(Character::getName));
    try (var out = new PrintWriter(new BufferedOutputStream(System.out))) {
      out.print(json(facts));
    }
  }

  /** The NFD form and whether NFC gives the code point back, or null if it does not decompose. */
  static Object decomposition(int c) {
    String text = Character.toString(c);
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFD);
    if (decomposed.equals(text)) return null;
    return List.of(decomposed.codePoints().boxed().toList(), Normalizer.normalize(text, Normalizer.Form.NFC).equals(text));
  }

  /** For each context, whether the whole is one cluster. */
  static int graphemeBehaviour(Matcher cluster, int c) {
    int bits = 0;
    for (String[] context : GRAPHEME_CONTEXTS) {
      bits = bits * 2 + (cluster.reset(context[0] + Character.toString(c) + context[1]).matches() ? 1 : 0);
    }
    return bits;
  }

  /** No public method lists the names that forName accepts, so they are read from the keys of the class's maps. */
  static Map<String, String> spellings(Class<?> type, Function<String, Object> forName) throws Exception {
    var spellings = new TreeMap<String, String>();
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) || !Map.class.isAssignableFrom(field.getType())) continue;
      field.setAccessible(true);
      for (Object name : ((Map<?, ?>) field.get(null)).keySet()) {
        spellings.put((String) name, forName.apply((String) name).toString());
      }
    }
    return spellings;
  }

  static Object invoke(Method method, int c) {
    try {
      return method.invoke(null, c);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** [first code point, value] for each stretch of equal values. */
  static List<Object> runs(IntFunction<Object> valueOf) {
    var runs = new ArrayList<Object>();
    Object previous = null;
    for (int c = 0; c < END; c++) {
      Object value = valueOf.apply(c);
      if (!value.equals(previous)) runs.add(List.of(c, value));
      previous = value;
    }
    return runs;
  }

  /** [code point, value] wherever there is a value. */
  static List<Object> sparse(IntFunction<Object> valueOf) {
    var entries = new ArrayList<Object>();
    for (int c = 0; c < END; c++) {
      Object value = valueOf.apply(c);
      if (value != null) entries.add(List.of(c, value));
    }
    return entries;
  }

  /** Every string here is ASCII without quotes or backslashes. */
  static String json(Object value) {
    return switch (value) {
      case String text -> '"' + text + '"';
      case List<?> list -> list.stream().map(UnicodeFacts::json).collect(Collectors.joining(",", "[", "]"));
      case Map<?, ?> map -> map.entrySet().stream()
          .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
      default -> value.toString();
    };
  }
}
