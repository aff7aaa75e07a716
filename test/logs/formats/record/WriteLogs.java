import ch.qos.logback.classic.BasicConfigurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import java.time.Instant;
import java.util.Map;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import org.apache.logging.log4j.core.config.DefaultConfiguration;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.apache.logging.log4j.message.SimpleMessage;
import org.apache.logging.log4j.util.SortedArrayStringMap;

/**
 * Has a logging library write events. Arguments: log4j, logback or jul; a layout, or "" for the library's default;
 * and for each event its epoch millisecond, level, logger, thread, message and the message of its exception, or "".
 */
public class WriteLogs {
  record Event(long millis, String level, String logger, String thread, String message, Throwable thrown) {}

  static final StackTraceElement CALLER = new StackTraceElement("shop.Till", "ring", "Till.java", 41);
  static final Map<String, String> CONTEXT = Map.of("user_id", "ada");
  static final Map<String, String> JUL_LEVELS =
      Map.of("TRACE", "FINEST", "DEBUG", "FINE", "INFO", "INFO", "WARN", "WARNING", "ERROR", "SEVERE");

  public static void main(String[] args) throws Exception {
    var text = new StringBuilder();
    for (int at = 2; at < args.length; at += 6) {
      Throwable thrown = args[at + 5].isEmpty() ? null : new IllegalStateException(args[at + 5]);
      if (thrown != null) thrown.setStackTrace(new StackTraceElement[] {CALLER});
      var event = new Event(Long.parseLong(args[at]), args[at + 1], args[at + 2], args[at + 3], args[at + 4], thrown);
      text.append(switch (args[0]) {
        case "log4j" -> log4j(args[1], event);
        case "logback" -> logback(args[1], event);
        default -> jul(args[1], event);
      });
    }
    System.out.write(text.toString().getBytes("UTF-8"));
    System.out.flush();
  }

  static String log4j(String pattern, Event event) {
    var defaults = new DefaultConfiguration();
    var layout = pattern.isEmpty()
        ? defaults.getAppenders().values().iterator().next().getLayout()
        : PatternLayout.newBuilder().withConfiguration(defaults).withPattern(pattern).build();
    return layout.toSerializable(Log4jLogEvent.newBuilder()
        .setTimeMillis(event.millis)
        .setLevel(org.apache.logging.log4j.Level.valueOf(event.level))
        .setLoggerName(event.logger)
        .setThreadName(event.thread)
        .setMessage(new SimpleMessage(event.message))
        .setThrown(event.thrown)
        .setSource(CALLER)
        .setContextData(new SortedArrayStringMap(CONTEXT))
        .build()).toString();
  }

  static String logback(String pattern, Event event) throws Exception {
    var context = new ch.qos.logback.classic.LoggerContext();
    var level = ch.qos.logback.classic.Level.valueOf(event.level);
    var logged = new LoggingEvent("", context.getLogger(event.logger), level, event.message, event.thrown, null);
    logged.setTimeStamp(event.millis);
    logged.setThreadName(event.thread);
    logged.setCallerData(new StackTraceElement[] {CALLER});
    logged.setMDCPropertyMap(CONTEXT);
    if (pattern.isEmpty()) {
      var configurator = new BasicConfigurator();
      configurator.setContext(context);
      configurator.configure(context);
      var console = (OutputStreamAppender<ILoggingEvent>) context.getLogger("ROOT").getAppender("console");
      return new String(console.getEncoder().encode(logged), "UTF-8");
    }
    var layout = new ch.qos.logback.classic.PatternLayout();
    layout.setContext(context);
    layout.setPattern(pattern);
    layout.start();
    return layout.doLayout(logged);
  }

  static String jul(String format, Event event) {
    if (!format.isEmpty()) System.setProperty("java.util.logging.SimpleFormatter.format", format);
    var logged = new LogRecord(java.util.logging.Level.parse(JUL_LEVELS.get(event.level)), event.message);
    logged.setInstant(Instant.ofEpochMilli(event.millis));
    logged.setLoggerName(event.logger);
    logged.setSourceClassName(event.logger);
    logged.setSourceMethodName(CALLER.getMethodName());
    logged.setThrown(event.thrown);
    return new SimpleFormatter().format(logged);
  }
}
