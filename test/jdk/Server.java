package jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Function;

/**
 * Answers each line of standard input with one line of standard output, in order, whatever the question does to the
 * JDK. A question is a JSON array. An answer is a JSON array, or a JSON string that says why there is none.
 */
public final class Server {
  /** Gives up on a question. The message is the answer. */
  public static final class Skip extends Error {
    public Skip(String reason) {
      super(reason, null, false, false);
    }
  }

  private static final long RUNAWAY_NANOSECONDS = 1_000_000_000L;
  /** Tells oracle.ts to start another JVM. */
  private static final int RESTART_STATUS = 75;

  private static final PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8), 1 << 16));
  private static long answered;

  public static void serve(Function<List<?>, List<?>> oracle) throws IOException {
    Thread watcher = new Thread(watching(Thread.currentThread()));
    watcher.setDaemon(true);
    watcher.start();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8), 1 << 16);
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Object answer;
      try {
        answer = oracle.apply((List<?>) Json.parse(line));
      } catch (Skip skip) {
        answer = skip.getMessage();
      } catch (StackOverflowError error) {
        answer = "stack overflow";
      } catch (OutOfMemoryError error) {
        answer = "runaway";
      }
      reply(answer, !in.ready());
    }
    out.flush();
  }

  private static synchronized void reply(Object answer, boolean flush) {
    StringBuilder line = new StringBuilder();
    Json.write(answer, line);
    out.append(line).append('\n');
    if (flush) out.flush();
    answered++;
  }

  /** JDK 17 runs this file too, and lacks `threadId`. */
  @SuppressWarnings("deprecation")
  private static Runnable watching(Thread worker) {
    return () -> watch(worker.getId());
  }

  /** A thread cannot be stopped, so one that spins takes the JVM with it. Processor time ignores a busy machine. */
  private static void watch(long worker) {
    long question = -1;
    long since = 0;
    while (true) {
      try {
        Thread.sleep(250);
      } catch (InterruptedException interrupted) {
        return;
      }
      long now = ManagementFactory.getThreadMXBean().getThreadCpuTime(worker);
      synchronized (Server.class) {
        if (answered != question) {
          question = answered;
          since = now;
        } else if (now - since > RUNAWAY_NANOSECONDS) {
          reply("runaway", true);
          Runtime.getRuntime().halt(RESTART_STATUS);
        }
      }
    }
  }
}
