package refal.compiler.generated;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Writes a counted loop that leaves each change of its state to another function, chosen by a
 * number. That number and the counter may turn negative or long, and a step may have an effect.
 */
final class SteppedLoop {
  /** The two signs stand for the two stacks of the state. */
  private static final List<String> STATES = List.of("(#) (@)", "(#) @", "((#) (@))", "(At (#) @)");

  private static final List<String> SELECTORS =
      List.of(
          "<Mod s.Seed 3>", "<Sub <Mod s.Seed 4> 1>", "<Mul <Mod s.Seed 3> 2147483648>", "s.Seed");

  private static final List<String> SEEDS =
      List.of("<Mod <Add s.Seed 5> 7>", "<Mod <Add s.Seed 5> 7>", "<Sub s.Seed 1>", "s.Seed");

  private static final List<String> KEYS =
      List.of("0", "1", "2", "s.Key", "'-' 1", "'-' s.Key", "1 0", "t.Key");

  private static final List<String> EFFECTS =
      List.of("", "", "", "<Prout Step e.L>", "<Br 'n=' <Add <Dg 'n'> 1>>", "<Print>");

  /** A pattern's stacks, and a result's. */
  private static final List<List<String>> MOVES =
      List.of(
          List.of("e.L t.X", "e.R", "e.L", "t.X e.R"),
          List.of("e.L", "t.X e.R", "e.L t.X", "e.R"),
          List.of("e.L t.X", "e.R", "e.L", "e.R"),
          List.of("e.L", "e.R", "e.L New", "e.R"),
          List.of("e.L", "e.R", "e.L", "<Lenw e.R>"),
          List.of("e.L", "e.R", "e.R", "e.L (e.L)"));

  private final Generator writer;
  private final Random random;
  private final String state;

  SteppedLoop(Generator writer) {
    this.writer = writer;
    this.random = writer.random;
    state = writer.pick(STATES);
  }

  String program(int steps) {
    StringJoiner starts =
        new StringJoiner(" ", "$ENTRY Go { = <Br 'n=' 0> ", " <Prout <Dg 'n'>>; }");
    for (int i = 0; i < 3; i++) {
      String first =
          writer
              .pick(List.of("%s", "%s", "%s", "<Change <Numb '1'> %s>"))
              .formatted(stateOf("A B", "C"));
      starts.add("<Prout <Loop %d %d %s>>".formatted(steps, random.nextInt(9), first));
    }
    return """
        Loop {
          0 s.Seed e.State = e.State;
          %s;
        %s}
        Next { s.N s.Seed e.State = <Loop <Sub s.N 1> %s e.State>; }
        Peek { %s = 1; e.Other = 2; }
        Change {
        %s}
        %s
        """
        .formatted(
            round(),
            random.nextBoolean() ? "" : "  e.Other = Stuck e.Other;\n",
            writer.pick(SEEDS),
            stateOf("e.L New", "e.R"),
            changes(),
            starts);
  }

  private String round() {
    String before = writer.pick(List.of("e.State", stateOf("e.A", "e.B"), whole()));
    String after = random.nextInt(3) == 0 ? "e.New" : stateOf("e.C", "e.D");
    String selector = random.nextInt(4) == 0 ? "<Peek " + before + ">" : writer.pick(SELECTORS);
    String change = "<Change %s %s>".formatted(selector, before);
    change = random.nextInt(5) == 0 ? "<Change 0 " + change + ">" : change;
    String counters = "<Sub s.N 1> " + writer.pick(SEEDS);
    return "s.N s.Seed "
        + before
        + switch (random.nextInt(4)) {
          case 0 -> ", %s : %s = <Loop %s %s>".formatted(change, after, counters, after);
          case 1 -> " = <Next s.N s.Seed %s>".formatted(change);
          default ->
              " = %s <Loop %s %s>".formatted(writer.pick(List.of("", "", "s.N")), counters, change);
        };
  }

  private String changes() {
    StringBuilder text = new StringBuilder();
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      text.append(change(writer.pick(KEYS), writer.pick(MOVES)));
    }
    return text
        + switch (random.nextInt(4)) {
          case 0 -> "  t.Key %1$s = %1$s;\n".formatted(writer.pick(List.of("e.Same", whole())));
          case 1 -> change("s.Key", MOVES.get(3));
          default -> change("e.Key", MOVES.get(3));
        };
  }

  private String change(String key, List<String> move) {
    return "  %s %s = %s %s;\n"
        .formatted(
            key,
            stateOf(move.get(0), move.get(1)),
            writer.pick(EFFECTS),
            stateOf(move.get(2), move.get(3)));
  }

  /** The state, with a variable for each of its outer brackets. */
  private String whole() {
    return state.endsWith("))") || state.startsWith("(At")
        ? "t.Whole"
        : state.replace("(#)", "t.A").replace("(@)", "t.B").replace("@", "e.B");
  }

  private String stateOf(String left, String right) {
    return state.replace("#", left).replace("@", right);
  }
}
