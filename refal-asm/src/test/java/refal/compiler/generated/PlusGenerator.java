package refal.compiler.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Writes Refal Plus programs that mix all the constructs of paths. */
final class PlusGenerator extends Generator {
  private final List<List<Slot>> inputs = new ArrayList<>();
  private final List<List<Slot>> outputs = new ArrayList<>();

  /** A helper calls only later helpers, so it needs no fuel and can be inlined. */
  private int firstCallee;

  PlusGenerator(long seed) {
    super(seed);
  }

  @Override
  String fileName() {
    return "main.rf";
  }

  @Override
  String elasticTypes() {
    return "eeeev";
  }

  @Override
  String program() {
    if (chance(10)) {
      return new StackMachine(random).search(Math.min(4 * fuel(), 25));
    }
    StringBuilder text =
        new StringBuilder(
            "$use Apply Arithm Compare StdIO;\n$func? Any e = e;\n$func? Last e = e;\n");
    text.append(
        """
        $func? Each s e = e;
        Each \\{ s.F = ; s.F t.X e.Y = <Apply s.F 0 t.X> <Each s.F e.Y>; };
        """);
    for (int i = 0; i < functions + HELPERS; i++) {
      inputs.add(format(1));
      outputs.add(chance(55) ? ANYTHING : chance(30) ? List.of() : format(1));
      text.append(chance(65) ? "$func? F" : "$func F").append(i).append(" s ");
      text.append(spell(inputs.get(i))).append(" = ").append(spell(outputs.get(i))).append(";\n");
    }
    for (int i = 0; i < functions + HELPERS; i++) {
      firstCallee = i < functions ? 0 : i + 1;
      text.append(i < functions ? function(i) : helper(i));
    }
    firstCallee = 0;
    text.append("Last \\{ s.N (e.X t.Y) = t.Y; s.N s.X = s.N s.X; };\n");
    text.append("Any s.Fuel ").append(spell(inputs.get(0))).append(" = ");
    text.append(callOf(0, List.of("s.Fuel"), 0).replace("<Sub s.Fuel 1>", "s.Fuel")).append(";\n");
    return text + "Main =" + repeat(8, 8, ",", this::trial) + ";\n";
  }

  private String trial() {
    String fuel = String.valueOf(fuel());
    String call = callOf(random.nextInt(functions), List.of(), 0).replace("<Sub s.Fuel 1>", fuel);
    return "\n  \\{ $trap { <WriteLn "
        + call
        + ">; <WriteLn Failed>; } $with { e.E = <WriteLn Error e.E>; }; }";
  }

  private String function(int index) {
    List<Slot> input = inputs.get(index);
    List<Slot> output = outputs.get(index);
    List<String> last = new ArrayList<>();
    String base =
        "0 " + hard(input, last) + " = " + (chance(15) ? "$fail" : result(output, last, 0));
    Supplier<String> sentence =
        () -> {
          List<String> scope = new ArrayList<>(List.of("s.Fuel"));
          String pattern = chance(30) ? hard(input, scope) : pattern(input, scope);
          return direction() + "s.Fuel " + pattern + " " + rest(output, scope, 0, 3) + ";";
        };
    return "F"
        + index
        + " "
        + brace()
        + "\n  "
        + base
        + ";\n  "
        + repeat(1, 4, "\n  ", sentence)
        + "\n};\n";
  }

  private String helper(int index) {
    Supplier<String> sentence =
        () -> {
          List<String> scope = new ArrayList<>(List.of("s.Fuel"));
          String pattern =
              chance(40) ? hard(inputs.get(index), scope) : pattern(inputs.get(index), scope);
          return "s.Fuel "
              + pattern
              + " "
              + rest(outputs.get(index), scope, 0, chance(30) ? 2 : 0)
              + ";";
        };
    return "F" + index + " " + brace() + " " + repeat(1, 2, " ", sentence) + " };\n";
  }

  /** A function that may be called from here, or -1. */
  private int callee() {
    int choices = functions + HELPERS - firstCallee;
    return choices == 0 ? -1 : firstCallee + random.nextInt(choices);
  }

  private String brace() {
    return chance(70) ? "\\{" : "{";
  }

  private String direction() {
    return chance(25) ? "$r " : "";
  }

  private String callOf(int function, List<String> scope, int depth) {
    int nesting = scope.isEmpty() ? 0 : depth;
    return "<F"
        + function
        + " <Sub s.Fuel 1> "
        + result(inputs.get(function), scope, nesting)
        + ">";
  }

  @Override
  String call(List<String> scope, int depth) {
    int callee = callee();
    if (callee < 0 || chance(20)) {
      return print(scope);
    }
    if (!hasEffects || firstCallee > 0 || chance(80)) {
      return callOf(callee, scope, depth);
    }
    return chance(30)
        ? "<Each &Last " + result(ANYTHING, scope, depth) + ">"
        : "<Apply &Any <Sub s.Fuel 1> " + result(inputs.get(0), scope, depth) + ">";
  }

  private String print(List<String> scope) {
    return hasEffects ? "<WriteLn " + result(ANYTHING, scope, 0) + ">" : "";
  }

  @Override
  String arithmetic(List<String> scope) {
    if (scope.contains("s.Fuel") && chance(50)) {
      return pick(
          List.of(
              "<Rem <Mult s.Fuel 4294967295> 3>",
              "<Sub <Add s.Fuel 1> 3>",
              "<Div 10000 <Sub s.Fuel 1>>"));
    }
    return "<Add " + random.nextInt(2) + " 1>";
  }

  private String rest(List<Slot> format, List<String> scope, int fences, int depth) {
    return switch (depth <= 0 ? random.nextInt(6) : random.nextInt(16)) {
      case 0, 1, 2, 6 -> ", " + path(format, scope, fences, depth);
      case 3, 4, 5, 7 -> "= " + path(format, scope, 0, depth);
      case 8 ->
          "# "
              + source(List.of(), scope, 0, depth - 1)
              + " "
              + rest(format, scope, fences, depth - 1);
      case 9, 10 -> "\\? " + path(format, scope, fences + 1, depth);
      case 11, 12 ->
          fences > 0
              ? "\\! " + path(format, scope, fences - 1, depth)
              : rest(format, scope, 0, depth);
      case 13 -> chance(70) ? "$fail" : "$error " + path(ANYTHING, scope, 0, depth - 1);
      case 14 ->
          "$trap "
              + source(format, scope, 0, depth - 1)
              + " $with "
              + block(format, scope, fences, depth - 1);
      default ->
          ", "
              + (chance(50)
                  ? print(scope)
                  : "<" + pick(List.of("Lt", "Ge", "Ne")) + " (" + arithmetic(scope) + ") (1)>")
              + " "
              + rest(format, scope, fences, depth - 1);
    };
  }

  private String path(List<Slot> format, List<String> outer, int fences, int depth) {
    List<String> scope = new ArrayList<>(outer);
    List<Slot> hard = format(1);
    String start =
        switch (depth <= 0 ? 0 : random.nextInt(9)) {
          case 1 -> source(List.of(), outer, 0, depth - 1);
          case 2 -> source(hard, outer, 0, depth - 1) + " :: " + hard(hard, scope);
          case 3, 4 ->
              source(ANYTHING, outer, 0, depth - 1)
                  + " : "
                  + direction()
                  + pattern(ANYTHING, scope);
          case 5 -> search(hard, scope);
          case 6 -> "";
          default -> null;
        };
    return start == null
        ? source(format, outer, fences, depth)
        : start + " " + rest(format, scope, fences, depth - 1);
  }

  private String search(List<Slot> hard, List<String> scope) {
    String start = (2 + random.nextInt(3)) + " " + result(hard, scope, 1);
    String count = newVariable('s', scope);
    String variables = count + " " + hard(hard, scope);
    Supplier<String> round =
        () -> {
          List<String> inner = new ArrayList<>(scope);
          String test =
              chance(50) ? result(ANYTHING, scope, 0) + " : " + pattern(ANYTHING, inner) : "";
          return test + ", <Sub " + count + " 1> " + result(hard, inner, 1) + ";";
        };
    String step = "\\{ # \\{ " + count + " : 0; }, \\{ " + repeat(1, 3, " ", round) + " }; }";
    return start + " $iter " + step + " :: " + variables;
  }

  private String source(List<Slot> format, List<String> scope, int fences, int depth) {
    int kind = depth <= 0 ? 9 : random.nextInt(6);
    if (kind == 0 || kind == 1) {
      return brace()
          + " "
          + repeat(1, 3, " ", () -> path(format, scope, fences, depth - 1) + ";")
          + " }";
    }
    if (kind == 2) {
      return source(ANYTHING, scope, 0, depth - 1)
          + " : "
          + block(format, scope, fences, depth - 1);
    }
    int callee = callee();
    return callee >= 0 && outputs.get(callee).equals(format) && chance(50)
        ? callOf(callee, scope, 1)
        : result(format, scope, 2);
  }

  private String block(List<Slot> format, List<String> outer, int fences, int depth) {
    Supplier<String> sentence =
        () -> {
          List<String> scope = new ArrayList<>(outer);
          return direction()
              + pattern(ANYTHING, scope)
              + " "
              + rest(format, scope, fences, depth)
              + ";";
        };
    return brace() + " " + repeat(1, 3, " ", sentence) + " }";
  }
}
