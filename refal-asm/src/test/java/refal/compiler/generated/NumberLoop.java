package refal.compiler.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Writes a loop whose state is numbers, bare and in brackets. They turn negative and long, which
 * shifts what stands beside them, and some sentences take whatever follows a first number.
 */
final class NumberLoop {
  /** A sign stands for a number, and {@code e.List} for brackets that the loop gathers. */
  private static final List<String> SLOTS =
      List.of("#", "#", "(#)", "(#)", "(At (#) (#))", "(# #)");

  private static final List<String> OPERATIONS =
      List.of(
          "%s",
          "<Sub (%s) 1>",
          "<Sub (%s) 1>",
          "<Add (%s) %s>",
          "<Sub (%s) %s>",
          "<Mul (%s) %s>",
          "<Mul (%s) 4000000000>",
          "<Mod (%s) 3>");

  private static final List<String> EXITS =
      List.of(
          "0 e.All", "1 e.All", "0 t.Any e.All", "'-' e.All", "e.All 0", "(0) e.All", "1 e.All 1");

  private final Generator writer;
  private final Random random;
  private final String state;
  private final boolean fuelIsFirst;

  NumberLoop(Generator writer) {
    this.writer = writer;
    this.random = writer.random;
    List<String> slots = new ArrayList<>();
    random.ints(1 + random.nextInt(3), 0, SLOTS.size()).forEach(i -> slots.add(SLOTS.get(i)));
    if (random.nextInt(3) == 0) {
      slots.add(random.nextInt(slots.size() + 1), "e.List");
    }
    state = String.join(" ", slots);
    fuelIsFirst = random.nextBoolean();
  }

  String program(int steps) {
    StringBuilder text = new StringBuilder("Loop {\n");
    for (int i = random.nextInt(3); i > 0; i--) {
      text.append("  %s = Exit e.All;\n".formatted(withFuel("t.Fuel", writer.pick(EXITS))));
    }
    text.append(round(false)).append(round(true));
    if (random.nextInt(4) > 0) {
      text.append("  %s = End e.All;\n".formatted(withFuel("t.Fuel", "e.All")));
    }
    StringJoiner starts = new StringJoiner(" ", "}\n$ENTRY Go { = ", "; }\n");
    for (int i = 0; i < 4; i++) {
      String start = state.replace("e.List", "");
      while (start.contains("#")) {
        start = start.replaceFirst("#", "" + (2 + random.nextInt(5)));
      }
      String fuel = "(" + "Step ".repeat(random.nextInt(steps + 1)) + ")";
      starts.add("<Prout <Loop " + withFuel(fuel, start) + ">>");
    }
    return text.append(starts).toString();
  }

  /** The same state as the value of a recursion, which a condition takes apart at each level. */
  String recursion(int steps) {
    List<String> numbers = new ArrayList<>(List.of("2"));
    String pattern = pattern(numbers, true);
    String other =
        random.nextBoolean()
            ? ""
            : "    t.Any e.All = %s e.All;\n".formatted(number(List.of("1", "2")));
    return """
        Sums {
          s.Step e.Fuel, <Sums e.Fuel> : {
            %s = %s;
        %s  };
          = %s;
        }
        $ENTRY Go { = <Prout <Sums>> <Prout <Sums Step>> <Prout <Sums %s>>; }
        """
        .formatted(
            pattern,
            filled(state.replace("e.List", "e.List (#)"), numbers),
            other,
            filled(state.replace("e.List", ""), List.of("3", "5")),
            "Step ".repeat(steps));
  }

  private String pattern(List<String> numbers, boolean takesAll) {
    String pattern = state;
    while (pattern.contains("#")) {
      boolean isAlone =
          pattern.indexOf("(#)") + 1 == pattern.indexOf('#') && pattern.contains("(#)");
      String variable =
          (isAlone && (takesAll || random.nextBoolean()) ? "e." : "s.") + numbers.size();
      numbers.add(variable);
      pattern = pattern.replaceFirst("#", variable);
    }
    return pattern;
  }

  private String filled(String format, List<String> numbers) {
    String value = format;
    while (value.contains("#")) {
      value = value.replaceFirst("#", number(numbers));
    }
    return value;
  }

  private String round(boolean takesAll) {
    List<String> numbers = new ArrayList<>(List.of("2"));
    String pattern = pattern(numbers, takesAll);
    String next = filled(state.replace("e.List", "e.List (#)"), numbers);
    String step = takesAll ? "(s.Step e.Fuel)" : "(s.Step s.Step e.Fuel)";
    String call = "<Loop " + withFuel("(e.Fuel)", next) + ">";
    return "  %s = %s;\n"
        .formatted(withFuel(step, pattern), random.nextInt(4) == 0 ? "(" + call + ")" : call);
  }

  private String number(List<String> numbers) {
    return writer.pick(OPERATIONS).formatted(writer.pick(numbers), writer.pick(numbers));
  }

  private String withFuel(String fuel, String rest) {
    return fuelIsFirst ? fuel + " " + rest : rest + " " + fuel;
  }
}
