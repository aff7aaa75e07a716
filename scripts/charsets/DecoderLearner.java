import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Learns each of the JDK's decoders from its answers, as the transducer that scanner/charsets/table-decoder.ts runs.
 *
 * A decoder is offered every byte. If it waits for more, the byte leads to a state of its own, where every byte is
 * offered again. Equal states are merged, across charsets too. Prints a line of JSON for each state, pair and charset.
 */
public final class DecoderLearner {
  private static final int LONGEST_SEQUENCE = 4;

  // As in scanner/charsets/table-format.ts. States count from 1.
  private static final int END = 0;
  private static final int FIRST_SHIFT = -8;
  private static final int FIRST_PAIR = -256;

  /** Of a state that leads to no character, so that any output on the way to it will do. */
  private static final int NO_BASE = -1;

  /** Two modes are the same if the sample reads alike in both, as they are and after each of these shifts. */
  private static final List<byte[]> REVEALING_SHIFTS = Stream.of("", "0e", "0f", "0e0f", "0f0e").map(HexFormat.of()::parseHex).toList();
  private static final byte[] SAMPLE = HexFormat.of().parseHex("5c7e302144574541b0a12d21");

  /** The target and then the output of each byte. */
  private record State(int[] transitions) {
    @Override public int hashCode() { return Arrays.hashCode(transitions); }
    @Override public boolean equals(Object other) { return other instanceof State state && Arrays.equals(transitions, state.transitions); }
  }

  private record Transition(int target, int output) {}

  private static final Map<State, Integer> states = new HashMap<>();
  private static final List<String> pairs = new ArrayList<>();

  private final Charset charset;
  private final CharsetDecoder decoder;
  private final ByteBuffer input = ByteBuffer.allocate(64);
  private final CharBuffer output = CharBuffer.allocate(64);
  /** For each mode, the shift sequences that lead to it, and how it reads the sample. */
  private final List<byte[]> modeEntries = new ArrayList<>();
  private final List<String> modeSignatures = new ArrayList<>();

  private DecoderLearner(Charset charset) {
    this.charset = charset;
    this.decoder = charset.newDecoder();
  }

  /** Learns the charsets that are named. With none, lists all that there are. */
  public static void main(String[] arguments) {
    if (arguments.length == 0) Charset.availableCharsets().keySet().forEach(System.out::println);
    for (String name : arguments) {
      Charset charset = Charset.forName(name);
      String names = Stream.concat(Stream.of(charset.name()), charset.aliases().stream().sorted()).collect(Collectors.joining(" "));
      List<Integer> modes = new DecoderLearner(charset).learnModes();
      System.out.println("{\"names\":\"" + names + "\",\"modes\":" + modes + "}");
    }
  }

  /** The start state of each mode. Learning one mode may turn up others. */
  private List<Integer> learnModes() {
    modeAfter(new byte[0]);
    List<Integer> starts = new ArrayList<>();
    while (starts.size() < modeEntries.size()) {
      byte[] entry = modeEntries.get(starts.size());
      input.clear().put(entry);
      starts.add(learnState(entry.length, entry.length).target());
    }
    return starts;
  }

  /** The state after the first `length` bytes of the input, of which those from `start` on are an unfinished sequence. */
  private Transition learnState(int start, int length) {
    if (length - start == LONGEST_SEQUENCE) throw new IllegalStateException(charset + " is no transducer");
    int[] transitions = new int[512];
    for (int next = 0; next < 256; next++) {
      input.clear().put(length, (byte) next);
      Transition transition = learnTransition(start, length + 1);
      transitions[2 * next] = transition.target();
      transitions[2 * next + 1] = transition.output();
    }
    int base = length > start ? factorOutBase(transitions) : 0;
    for (int at = 0; at < transitions.length; at += 2) if (transitions[at] != END && transitions[at + 1] == NO_BASE) transitions[at + 1] = 0;
    return new Transition(numberOf(new State(transitions)), base);
  }

  private Transition learnTransition(int start, int length) {
    CoderResult result = decoder.reset().decode(input.limit(length), output.clear(), false);
    int consumed = input.position();
    if (consumed == start && output.position() == 0) {
      return result.isError() ? new Transition(END, -result.length()) : learnState(start, length);
    }
    if (consumed != length || output.position() > length - start) throw new IllegalStateException(charset + " is no transducer");
    if (output.position() == 0) return new Transition(END, FIRST_SHIFT - modeAfter(Arrays.copyOf(input.array(), length)));
    int first = Character.codePointAt(output.flip(), 0);
    return new Transition(END, Character.charCount(first) == output.length() ? first : FIRST_PAIR - numberOf(output.toString()));
  }

  /**
   * Where a state's outputs rise evenly, moves the first of them to the transition that leads here. Such states then
   * merge: the 100,000 that end a supplementary character in GB18030 become one.
   */
  private static int factorOutBase(int[] transitions) {
    int base = NO_BASE;
    int step = 0;
    int count = 0;
    for (int at = 1; at < transitions.length; at += 2) {
      if (transitions[at] < 0) continue;
      if (count == 0) base = transitions[at];
      if (count == 1) step = transitions[at] - base;
      if (step < 0 || transitions[at] != base + step * count++) return 0;
    }
    for (int at = 1; at < transitions.length; at += 2) if (transitions[at] >= 0) transitions[at] -= base;
    return base;
  }

  private int modeAfter(byte[] entry) {
    StringBuilder signature = new StringBuilder();
    for (byte[] shift : REVEALING_SHIFTS) signature.append(charset.decode(ByteBuffer.allocate(128).put(entry).put(shift).put(SAMPLE).flip()));
    if (!modeSignatures.contains(signature.toString())) {
      modeSignatures.add(signature.toString());
      modeEntries.add(entry);
    }
    return modeSignatures.indexOf(signature.toString());
  }

  private static int numberOf(State state) {
    Integer known = states.putIfAbsent(state, states.size() + 1);
    if (known != null) return known;
    System.out.println("{\"state\":" + Arrays.toString(state.transitions()) + "}");
    return states.size();
  }

  private static int numberOf(String pair) {
    if (!pairs.contains(pair)) {
      pairs.add(pair);
      System.out.println("{\"pair\":" + Arrays.toString(pair.chars().toArray()) + "}");
    }
    return pairs.indexOf(pair);
  }
}
