package refal.compiler.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Writes a small Refal-5 program around one idiom that an optimisation looks for. The fuel is the
 * length of the data.
 */
final class IdiomGenerator extends Refal5Generator {
  private static final String FAR_ENTRIES =
      """
      $ENTRY Far { e.X = <H0 e.X>; }
      $ENTRY Far-map { e.X = <Map e.X>; }
      $ENTRY Far-word { = H1; }
      $ENTRY Far-pointer { = &H1; }
      """;

  private final List<Slot> state = List.of(new Slot('(', format(2)));
  private final List<Slot> output = chance(60) ? ANYTHING : format(1);
  private final int walkers = chance(70) ? 1 : 2;
  private final int direction = random.nextInt(4);
  private Map<String, String> otherFiles = Map.of();

  IdiomGenerator(long seed) {
    super(seed);
  }

  @Override
  Map<String, String> otherFiles() {
    return otherFiles;
  }

  @Override
  String program() {
    String shared = "$ENUM Tag;\n" + helpers.definitions(chance(25) ? 30 : 0);
    return shared
        + switch (random.nextInt(34)) {
          case 0 -> repeatedVariables();
          case 1 -> twoModules();
          case 2, 3 -> drivenCalls();
          case 4, 5 -> new StackMachine(random).program(Math.min(4 * fuel(), 25));
          case 6, 7 -> new NumberLoop(this).program(Math.min(fuel(), 8));
          case 8 -> neighbours();
          case 9 -> writtenData();
          case 10, 11 -> printers();
          case 12, 13 -> new NumberLoop(this).recursion(Math.min(fuel(), 5));
          case 14, 15 -> new StoredNumbers(this).program(Math.min(fuel(), 6));
          case 16, 17, 18 -> new SteppedLoop(this).program(Math.min(fuel(), 9));
          case 19, 20, 21 -> new KnownSubjects(this).program(Math.min(4 * fuel(), 6));
          case 22, 23, 24 -> new WideRecord(this).program(Math.min(2 * fuel(), 7));
          case 25, 26, 27 -> new Rewrites(this).program(Math.min(3 * fuel(), 6));
          default -> walks();
        };
  }

  private String start(IntFunction<String> trial) {
    return "$ENTRY Go { ="
        + repeat(
            5,
            5,
            "",
            () -> {
              int fuel = fuel();
              return "\n  <Prout " + (fuel == 0 ? "" : trial.apply(Math.min(fuel + 1, 7))) + ">";
            })
        + ";\n}\n";
  }

  private String terms(int count) {
    return repeat(
        count,
        count,
        " ",
        () -> chance(75) ? symbol() : "(" + repeat(0, 2, " ", this::symbol) + ")");
  }

  private String any(List<String> scope) {
    return chance(35) ? "" : result(ANYTHING, scope, 1);
  }

  /** Calls of small functions on partly known arguments, in conditions that may give way. */
  private String drivenCalls() {
    return "Drive {\n  "
        + sentences("", ANYTHING, ANYTHING, List.of(), 2)
        + "\n}\n"
        + start(length -> "<Drive " + terms(length - 2) + ">");
  }

  /** Both modules have the same names, and each passes functions and names to the other. */
  private String twoModules() {
    Refal5Generator far = new Refal5Generator(random.nextLong());
    otherFiles = Map.of("far.ref", "$ENUM Tag;\n" + far.helpers.definitions(4) + FAR_ENTRIES);
    return "$EXTERN Far, Far-map, Far-word, Far-pointer;\n"
        + start(
            length ->
                pick(
                        List.of(
                            "<Far ",
                            "<Map Far ",
                            "<Map <Far-word> ",
                            "<Map <Far-pointer> ",
                            "<Map " + helpers.function(List.of()) + " ",
                            "<Map (Far-map " + helpers.function(List.of()) + ") ",
                            "<Far-map " + helpers.function(List.of()) + " ",
                            "<Far-map " + helpers.function(List.of()) + " "))
                    + terms(length)
                    + ">");
  }

  /** A search for terms side by side, which hold tags, a key or nothing. */
  private String neighbours() {
    List<String> wanted =
        List.of(
            "()",
            "(A)",
            "(A e.X)",
            "(B e.Y)",
            "(s.Key e.Z)",
            "(A s.Key)",
            "(s.Key t.Other)",
            "(t.Other s.Key e.W)",
            "(e.U s.Key t.Other)",
            "((s.Key t.Other) e.T)",
            "((s.Key) e.V)",
            "s.Key",
            "t.Any",
            "A",
            "(e.Text)",
            "(s.Free e.Text)",
            "(e.Text t.Free)",
            "(B s.Free e.Text)",
            "(e.Text e.Text s.Free)",
            "((t.Free e.Text) e.S)",
            "e.Text");
    List<String> present =
        List.of(
            "()", "(A)", "(A B)", "(B)", "(B A)", "((A))", "((B) A)", "A", "B", "(B A B)",
            "((A B))");
    return "Seek {\n  s.Key t.Other (e.Text) e.1 %s e.2 = (e.1) e.2;\n  e.Any = None;\n}\n"
            .formatted(repeat(1, 3, " ", () -> pick(wanted)))
        + start(
            length ->
                "<Seek %s %s (%s) %s>"
                    .formatted(
                        pick(List.of("A", "B")),
                        pick(List.of("A", "B", "(B)")),
                        pick(List.of("", "A", "A B")),
                        repeat(0, 4 * length, " ", () -> pick(present))));
  }

  /** A recursion with arithmetic over a list that its call spells out. */
  private String writtenData() {
    List<String> numbers = List.of("0", "1", "7", "4294967295");
    List<String> operations = List.of("Add", "Add", "Sub", "Mul", "Div", "Mod", "Compare");
    return "Tally {\n  s.Sum (t.X s.N) e.Rest = %s <Tally <%s s.Sum s.N> e.Rest>;\n  e.End = e.End;\n}\n"
            .formatted(any(List.of("s.Sum", "t.X", "s.N")), pick(operations))
        + start(
            length ->
                "<Tally "
                    + pick(numbers)
                    + repeat(0, length, "", () -> " (" + terms(1) + " " + pick(numbers) + ")")
                    + ">");
  }

  /** Two walks over a tree, which join their values for its parts with text and with effects. */
  private String printers() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 2; i++) {
      text.append("Show").append(i).append(" {\n");
      if (chance(30)) {
        text.append("  t.X e.Rest, <Show1 e.Rest> : e.1 A e.2 = %s;\n".formatted(shown("e.Rest")));
      }
      text.append("  (e.In) e.Rest = %s;\n".formatted(shown("e.In", "e.Rest")));
      text.append("  %s e.Rest = %s;\n".formatted(chance(95) ? "t.X" : "A", shown("e.Rest")));
      text.append("  = %s;\n}\n".formatted(any(List.of())));
    }
    return text
        + start(
            length -> "<Show0 %s> %s <Show1 (%s)>".formatted(terms(length), terms(1), terms(2)));
  }

  /** A result that walks over each of some variables once. */
  private String shown(String... parts) {
    List<String> scope = List.of(parts);
    StringBuilder result = new StringBuilder(any(scope));
    for (String part : parts) {
      String call = "<Show" + random.nextInt(2) + " " + part + ">";
      result.append(' ').append(chance(90) ? call : brackets(call)).append(' ').append(any(scope));
      result.append(chance(25) ? " '" + "text ".repeat(1 + random.nextInt(30)) + "'" : "");
    }
    return result.toString();
  }

  /** The arguments are made from the pattern, and some are then spoilt. */
  private String repeatedVariables() {
    List<String> items = new ArrayList<>(List.of("e.Y", "e.Y"));
    for (int i = random.nextInt(5); i > 0; i--) {
      items.add(
          random.nextInt(items.size() + 1),
          pick(List.of("e.Y", "e.Y", "e.Z", "e.Z", "t.X", "A", "(e.Z)", "(e.Y)", "(e.Z e.Z)")));
    }
    String pattern = String.join(" ", items);
    String condition = pick(List.of("", ", <Print e.Y> : A e.More", ", e.Y : e.More t.A t.A"));
    return "Solve {\n  %s%s = Solved (e.Y);\n  e.Other = Unsolved;\n}\n"
            .formatted(pattern, condition)
        + start(
            length ->
                "<Solve "
                    + pattern
                        .replace("e.Y", terms(random.nextInt(length)))
                        .replace("e.Z", chance(50) ? "A A" : terms(random.nextInt(3)))
                        .replace("t.X", terms(1))
                        .replaceFirst(chance(30) ? "A" : "^", pick(List.of("", "", "", "B ")))
                    + ">");
  }

  /**
   * Functions that go along a sequence, with a state in brackets that most of their patterns and
   * calls agree on, and with anything around the recursive call.
   */
  private String walks() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < walkers; i++) {
      text.append("Walk").append(i).append(" {\n");
      text.append(repeat(0, 2, "", () -> step(false)));
      text.append(chance(92) ? step(true) : "");
      List<String> scope = new ArrayList<>();
      String end = statePattern(scope, true) + " " + sequence("", "");
      String value = output == ANYTHING ? any(scope) : result(output, scope, 1);
      text.append("  " + end + " = " + value + ";\n}\n");
    }
    return text + start(length -> walk(List.of(), sequence("", terms(length))));
  }

  private String sequence(String item, String rest) {
    return switch (direction) {
      case 0 -> rest + " " + item;
      case 1 -> "(" + item + " " + rest + ")";
      default -> item + " " + rest;
    };
  }

  private String statePattern(List<String> scope, boolean takesAll) {
    if (chance(20)) {
      return newVariable('t', scope);
    }
    return takesAll || chance(50) ? hard(state, scope) : pattern(state, scope);
  }

  private String walk(List<String> scope, String sequence) {
    List<Slot> format = chance(95) ? state : List.of(new Slot('t', null));
    String next = result(format, scope, scope.isEmpty() || chance(70) ? 0 : 1);
    return "<Walk" + random.nextInt(walkers) + " " + next + " " + sequence + ">";
  }

  private String step(boolean takesAll) {
    List<String> scope = new ArrayList<>();
    String before = statePattern(scope, takesAll);
    List<Slot> term = List.of(new Slot('t', null));
    String item = takesAll ? hard(term, scope) : pattern(term, scope);
    String test = !takesAll && chance(30) ? helpers.condition(scope) : "";
    String call = walk(scope, sequence("", "e.Rest"));
    return "  %s %s%s\n    %s;\n"
        .formatted(before, sequence(item, "e.Rest"), test, around(call, scope, takesAll));
  }

  private String around(String call, List<String> scope, boolean takesAll) {
    int kind = random.nextInt(output == ANYTHING ? 11 : 5);
    String left = any(scope);
    String right = any(scope);
    return switch (kind) {
      case 0, 1 -> "= " + call;
      case 2 -> {
        String pattern = takesAll ? hard(output, scope) : pattern(output, scope);
        yield ", " + call + " : " + pattern + " = " + result(output, scope, 1);
      }
      case 3 -> "= " + call + " : " + hard(output, scope) + " = " + result(output, scope, 1);
      case 4 -> ", " + call + " : { " + sentences("", output, output, scope, 0) + " }";
      case 5, 6 -> "= <H" + random.nextInt(HELPERS) + " " + left + " " + call + " " + right + ">";
      case 7 -> "= " + brackets(left + " " + call) + (chance(50) ? "" : " " + right);
      case 8 -> "= " + left + " " + call + " " + right;
      case 9 -> "= (" + call + ") " + left + " " + call;
      default -> "= <Map " + helpers.function(scope) + " " + call + "> " + right;
    };
  }
}
