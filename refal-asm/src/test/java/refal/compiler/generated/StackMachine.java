package refal.compiler.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Writes a loop that pops and pushes two stacks, and now and then lets a log, a callee or the other
 * stack keep a part of one. What was kept must not change when the loop writes over popped slots.
 */
final class StackMachine {
  private static final int OPERATIONS = 7;

  /** The first variable of each stands for the rest of the stack. */
  private static final List<List<String>> POPS =
      List.of(
          List.of("e.#", "e.#"),
          List.of("t.A# e.#", "e.#", "t.A#"),
          List.of("t.A# e.#", "e.#", "t.A#"),
          List.of("e.# t.A#", "e.#", "t.A#"),
          List.of("t.A# t.B# e.#", "e.#", "t.A#", "t.B#", "t.A# t.B#"),
          List.of("(e.In#) e.#", "e.#", "e.In#"),
          List.of("e.Top# 3 e.#", "e.#", "e.Top#"));

  private final Random random;

  StackMachine(Random random) {
    this.random = random;
  }

  String program(int steps) {
    StringBuilder text = new StringBuilder("Run {\n");
    for (int operation = 0; operation < OPERATIONS; operation++) {
      text.append(sentence(operation));
    }
    StringJoiner operations = new StringJoiner(" ");
    random.ints(steps, 0, OPERATIONS).forEach(operation -> operations.add("" + operation));
    String start = "1 (2 3) 4 ".repeat(random.nextInt(8) == 0 ? 16 : 2);
    return text
        + """
          (e.1) (e.2) (e.Log) s.Other e.Next = <Aside (e.1) (e.2) (e.Log) e.Next>;
          (e.1) (e.2) (e.Log) = (e.1) (e.2) e.Log;
        }
        Aside { (e.1) (e.2) (e.Log) e.Next = <Run (e.1) (e.2) (e.Log (e.%d)) e.Next>; }
        Turn { t.First t.Second e.Rest = <Turn Turned e.Rest>; e.Rest = e.Rest; }
        $ENTRY Go { = <Prout <Run (%s) (5 3 6) () %s>>; }
        """
            .formatted(1 + random.nextInt(2), start, operations);
  }

  private String sentence(int operation) {
    List<String> first = pop("1");
    List<String> second = pop("2");
    List<String> parts = new ArrayList<>(List.of("" + (10 + operation), "<Sub s.Op 3>"));
    parts.addAll(first.subList(2, first.size()));
    parts.addAll(second.subList(2, second.size()));
    List<String> kept = new ArrayList<>(parts);
    kept.addAll(List.of("e.1", "e.2", first.get(0), "<Turn e.1>"));
    boolean swaps = random.nextInt(10) == 0;
    return "  (%s) (%s) (e.Log) s.Op e.Next, s.Op : %d = <Run (%s) (%s) (e.Log %s) e.Next>;\n"
        .formatted(
            first.get(0),
            second.get(0),
            operation,
            pushed(swaps ? "e.2" : "e.1", random.nextInt(8) == 0 ? kept : parts),
            pushed(swaps ? "e.1" : "e.2", parts),
            random.nextInt(3) == 0 ? part(kept) : "");
  }

  private List<String> pop(String stack) {
    return POPS.get(random.nextInt(POPS.size())).stream()
        .map(text -> text.replace("#", stack))
        .toList();
  }

  private String pushed(String rest, List<String> parts) {
    return switch (random.nextInt(6)) {
      case 0 -> rest;
      case 1 -> rest + " " + part(parts);
      case 2 -> part(parts) + " " + part(parts) + " " + rest;
      default -> part(parts) + " " + rest;
    };
  }

  private String part(List<String> parts) {
    String part = parts.get(random.nextInt(parts.size()));
    return random.nextInt(4) == 0 ? "(" + part + ")" : part;
  }
}
