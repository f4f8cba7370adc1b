package refal.compiler.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The parts of a Refal-5 program that the inliner and the specialiser look for: small functions,
 * tests whose answer is matched at once, and higher-order functions with known arguments.
 */
final class Helpers {
  private static final String HIGHER_ORDER =
      """
      Apply { s.F e.X = <Mu s.F e.X>; (t.F e.B) e.X = <Apply t.F e.B e.X>; }
      Map { t.F t.X e.R = <Apply t.F t.X> <Map t.F e.R>; t.F = ; }
      Fold { t.F t.A t.X e.R = <Fold t.F (<Apply t.F t.A t.X>) e.R>; t.F t.A = t.A; }
      Fetch { e.X t.F = <Apply t.F e.X>; }
      Nest { t.F t.X e.R = (<Apply t.F t.X> <Nest (t.F t.X) e.R>); t.F = ; }
      Compose { t.F = t.F; t.F e.G = { e.X = <Fetch <Apply t.F e.X> <Compose e.G>>; }; = { e.X = e.X; }; }
      Then { e.G = <Compose e.G>; }
      Staged { e.G = { e.X = <Stages (e.G) e.X>; }; }
      Stages { () e.X = e.X; (t.F e.G) e.X = <Stages (e.G) <Apply t.F e.X>>; }
      Keyed { t.F e.K = { e.K e.X = <Apply t.F e.X>; t.X e.R = <Map { t.Y = e.K <Apply t.F t.Y>; } e.R>; = e.K; }; }
      Twin { t.F t.F e.X = <Apply t.F e.X>; t.F t.G e.X = (e.X); }
      """;

  private final Refal5Generator writer;

  /** A helper calls only those before it. */
  private int defined;

  private int partial;

  Helpers(Refal5Generator writer) {
    this.writer = writer;
  }

  /** So many in a hundred functions have no sentence that takes everything. */
  String definitions(int partial) {
    this.partial = partial;
    StringBuilder text = new StringBuilder(HIGHER_ORDER);
    for (; defined < Generator.HELPERS; defined++) {
      String body = body(scope -> writer.result(Generator.ANYTHING, scope, 1));
      text.append("H" + defined + " { " + body + " }\n");
    }
    text.append("Test { " + body(scope -> writer.word(writer.chance(50) ? "Yes" : "No")) + " }\n");
    return text + "Find { " + body(this::finding) + " }\n";
  }

  private String finding(List<String> scope) {
    return writer.chance(40)
        ? writer.word("No")
        : "(" + writer.word("Yes") + " " + writer.result(Generator.ANYTHING, scope, 0) + ")";
  }

  private String body(Function<List<String>, String> result) {
    String some = writer.repeat(0, 2, " ", () -> sentence(writer::pattern, result));
    return some + " " + sentence(writer.chance(partial) ? writer::pattern : writer::hard, result);
  }

  private String sentence(
      BiFunction<List<Generator.Slot>, List<String>, String> pattern,
      Function<List<String>, String> result) {
    List<String> scope = new ArrayList<>();
    return pattern.apply(Generator.ANYTHING, scope) + " = " + result.apply(scope) + ";";
  }

  /** A call of a small function, by name or through a higher-order one. */
  String call(List<String> scope, int depth) {
    if (defined == 0) {
      return null;
    }
    String argument = writer.result(Generator.ANYTHING, scope, depth) + ">";
    return switch (writer.hasEffects ? writer.random.nextInt(9) : 8) {
      case 0, 1 -> "<Map " + function(scope) + " " + argument;
      case 2 -> "<Fold " + function(scope) + " () " + argument;
      case 3 ->
          "<Fetch " + argument.substring(0, argument.length() - 1) + " " + function(scope) + ">";
      case 4 -> "<Nest " + function(scope) + " " + argument;
      default -> "<" + name() + " " + argument;
    };
  }

  private String name() {
    return "H" + writer.random.nextInt(defined);
  }

  /** A term that the higher-order functions can apply. */
  String function(List<String> scope) {
    return switch (writer.random.nextInt(9)) {
      case 0, 1 -> writer.word(name());
      case 2 -> writer.pointer(name());
      case 3 -> "(" + function(scope) + " " + writer.result(Generator.ANYTHING, scope, 1) + ")";
      case 4 -> "(" + writer.word("Map") + " " + function(scope) + ")";
      case 5, 6 -> made(scope);
      default ->
          "{ " + writer.sentences("", Generator.ANYTHING, Generator.ANYTHING, scope, 0) + " }";
    };
  }

  /** A closure that a call makes. Twin compares two, which shows that they are the real ones. */
  private String made(List<String> scope) {
    return switch (writer.random.nextInt(6)) {
      case 0 ->
          "<Keyed " + function(scope) + " " + writer.result(Generator.ANYTHING, scope, 0) + ">";
      case 1 -> {
        String stages = writer.pointer(name()) + " " + writer.word(name());
        String other = writer.chance(50) ? "<Then " : "<Staged ";
        yield "(%s <Compose %s> %s>)".formatted(writer.word("Twin"), stages, other + stages);
      }
      default ->
          writer.pick(List.of("<Compose ", "<Then ", "<Staged "))
              + writer.repeat(0, 4, " ", () -> function(scope))
              + ">";
    };
  }

  /** A condition on a test, whose variables join the scope. */
  String condition(List<String> scope) {
    boolean finds = writer.chance(50);
    return ", " + question(finds, scope) + " : " + answer(finds, scope);
  }

  /** A block with a sentence for each answer of a test. */
  String block(List<String> scope, Function<List<String>, String> result) {
    boolean finds = writer.chance(50);
    List<String> inner = new ArrayList<>(scope);
    String question = question(finds, scope);
    String yes = answer(finds, inner) + " = " + result.apply(inner) + "; ";
    String no = writer.word("No") + " = " + result.apply(new ArrayList<>(scope)) + "; ";
    return ", " + question + " : { " + (writer.chance(50) ? yes + no : no + yes) + "}";
  }

  private String question(boolean finds, List<String> scope) {
    return (finds ? "<Find " : "<Test ") + writer.result(Generator.ANYTHING, scope, 1) + ">";
  }

  private String answer(boolean finds, List<String> scope) {
    String yes = writer.word("Yes");
    return finds ? "(" + yes + " " + writer.hard(Generator.ANYTHING, scope) + ")" : yes;
  }
}
