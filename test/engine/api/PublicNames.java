import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Lists the public members of java.util.regex. To record them, with JDK 25:
 * java test/engine/api/PublicNames.java > test/engine/api/fixtures/public-names.txt
 */
public class PublicNames {
  public static void main(String[] args) throws IllegalAccessException {
    if (Runtime.version().feature() != 25) throw new IllegalStateException("This needs JDK 25");
    TreeSet<String> lines = new TreeSet<>();
    for (Class<?> type : List.of(Pattern.class, Matcher.class, MatchResult.class, PatternSyntaxException.class)) {
      for (Method method : type.getDeclaredMethods()) {
        if (!Modifier.isPublic(method.getModifiers())) continue;
        String kind = Modifier.isStatic(method.getModifiers()) ? "static" : "method";
        lines.add(type.getSimpleName() + " " + kind + " " + method.getName());
      }
      for (Field field : type.getFields()) {
        lines.add(type.getSimpleName() + " constant " + field.getName() + " " + field.get(null));
      }
    }
    lines.forEach(System.out::println);
  }
}
