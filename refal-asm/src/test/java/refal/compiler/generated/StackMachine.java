package refal.compiler.generated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Writes a loop that pops, pushes and edits two stacks, and now and then lets a log, a callee or
 * the other stack keep a part of one. It may be two functions, which take the stacks in different
 * places. What was kept must not change when the loop writes over popped slots.
 */
final class StackMachine {
  private static final int OPERATIONS = 7;

  /** In threes of terms. The longest is edited as a tree. */
  private static final int[] START_LENGTHS = {2, 2, 3, 3, 4, 4, 16, 45};

  /** The first variable of each stands for the rest of the stack. */
  private static final List<List<String>> POPS =
      List.of(
          List.of("e.#", "e.#"),
          List.of("t.A# e.#", "e.#", "t.A#"),
          List.of("t.A# e.#", "e.#", "t.A#"),
          List.of("e.# t.A#", "e.#", "t.A#"),
          List.of("t.A# t.B# e.#", "e.#", "t.A#", "t.B#", "t.A# t.B#"),
          List.of("(e.In#) e.#", "e.#", "e.In#"),
          List.of("e.Top# 3 e.#", "e.#", "e.Top#"),
          List.of("e.Top# 4 e.#", "e.#", "e.Top#"),
          List.of("e.Top# (e.In#) e.#", "e.#", "e.Top#", "e.In#"));

  private final Random random;

  /** A function of the loop, with its argument as a format of the two stacks and the log. */
  private record Half(String name, String argument) {}

  private final List<Half> halves = new ArrayList<>(List.of(new Half("Run", "(%s) (%s) (%s)")));

  StackMachine(Random random) {
    this.random = random;
    if (random.nextBoolean()) {
      List<String> places = new ArrayList<>(List.of("(%1$s)", "(%2$s)", "(%3$s)"));
      Collections.shuffle(places, random);
      halves.add(new Half("Again", String.join(" ", places)));
    }
  }

  String program(int steps) {
    // Two functions share a method only while they are small.
    int kinds = halves.size() == 1 ? OPERATIONS : 3;
    StringBuilder text = new StringBuilder();
    for (Half half : halves) {
      text.append(half.name()).append(" {\n");
      for (int operation = 0; operation < kinds; operation++) {
        text.append(sentence(half, operation));
      }
      String all = half.argument().formatted("e.1", "e.2", "e.Log");
      text.append("  " + all + " s.Other e.Next = <Aside (e.1) (e.2) (e.Log) e.Next>;\n");
      text.append("  " + all + " = (e.1) (e.2) e.Log;\n}\n");
    }
    return text
        + """
        Aside { (e.1) (e.2) (e.Log) e.Next = <Run (e.1) (e.2) (e.Log (e.%d)) e.Next>; }
        Turn { t.First t.Second e.Rest = <Turn Turned e.Rest>; e.Rest = e.Rest; }
        $ENTRY Go { = <Prout <Run %s>>; }
        """
            .formatted(1 + random.nextInt(2), start(steps, kinds));
  }

  /** The same loop in Refal Plus, as a search that may start with another. */
  String search(int steps) {
    halves.subList(1, halves.size()).clear();
    String start = start(steps, OPERATIONS);
    if (random.nextBoolean()) {
      start =
          "{ <Sub 1 1> : 1 = %s; %s = (e.S) (e.T) (e.L) %s; }"
              .formatted(start, search(start), operations(steps, OPERATIONS));
    }
    return """
        $use Arithm StdIO;
        $func Turn e = e;
        Turn { t.First t.Second e.Rest = <Turn Turned e.Rest>; e.Rest = e.Rest; };
        Main = %s = <WriteLn (e.S) (e.T) e.L>;
        """
        .formatted(search(start));
  }

  private String search(String start) {
    StringBuilder text = new StringBuilder(start + " $iter { (e.S) (e.T) (e.L) e.Ops : {\n");
    for (int operation = 0; operation < OPERATIONS; operation++) {
      text.append(sentence(halves.get(0), operation).replaceAll("<Run (.*)>;", "$1;"));
    }
    return text
        + "  (e.1) (e.2) (e.Log) s.Other e.Next = (e.1) (e.2) (e.Log (e.1)) e.Next;\n"
        + "}; } :: (e.S) (e.T) (e.L) e.Ops, e.Ops :";
  }

  private String start(int steps, int kinds) {
    String stack = "1 (2 3) 4 ".repeat(START_LENGTHS[random.nextInt(START_LENGTHS.length)]);
    return "(%s) (5 3 6) () %s".formatted(stack, operations(steps, kinds));
  }

  private String operations(int steps, int kinds) {
    StringJoiner operations = new StringJoiner(" ");
    random.ints(steps, 0, kinds).forEach(operation -> operations.add("" + operation));
    return operations.toString();
  }

  private String sentence(Half half, int operation) {
    List<String> first = pop("1");
    List<String> second = pop("2");
    List<String> parts = new ArrayList<>(List.of("" + (10 + operation), "<Sub s.Op 3>"));
    parts.addAll(first.subList(2, first.size()));
    parts.addAll(second.subList(2, second.size()));
    List<String> kept = new ArrayList<>(parts);
    kept.addAll(List.of("e.1", "e.2", first.get(0), "<Turn e.1>"));
    boolean swaps = random.nextInt(10) == 0;
    Half next = halves.get(random.nextInt(halves.size()));
    String argument =
        next.argument()
            .formatted(
                pushed(
                    swaps ? "e.2" : edited("1", first, parts),
                    random.nextInt(8) == 0 ? kept : parts),
                pushed(swaps || random.nextInt(5) == 0 ? "e.1" : "e.2", parts),
                "e.Log " + (random.nextInt(3) == 0 ? part(kept) : ""));
    return "  %s s.Op e.Next, s.Op : %d = <%s %s e.Next>;\n"
        .formatted(
            half.argument().formatted(first.get(0), second.get(0), "e.Log"),
            operation,
            next.name(),
            argument);
  }

  private List<String> pop(String stack) {
    return POPS.get(random.nextInt(POPS.size())).stream()
        .map(text -> text.replace("#", stack))
        .toList();
  }

  /** The rest of a stack, often with what a search passed over put back around something else. */
  private String edited(String stack, List<String> pop, List<String> parts) {
    String passed = "e.Top" + stack;
    String rest = "e." + stack;
    if (!pop.contains(passed)) {
      return rest;
    }
    return switch (random.nextInt(7)) {
      case 0 -> rest;
      case 1 -> passed + " " + rest;
      case 2 -> rest + " 4 " + passed;
      case 3 -> passed + " " + part(parts) + " " + part(parts) + " " + rest;
      default -> passed + " " + part(parts) + " " + rest;
    };
  }

  private String pushed(String rest, List<String> parts) {
    return switch (random.nextInt(7)) {
      case 0 -> rest;
      case 1 -> rest + " " + part(parts);
      case 2 -> part(parts) + " " + part(parts) + " " + rest;
      case 3 -> part(parts);
      default -> part(parts) + " " + rest;
    };
  }

  private String part(List<String> parts) {
    String part = parts.get(random.nextInt(parts.size()));
    return random.nextInt(4) == 0 ? "(" + part + ")" : part;
  }
}
