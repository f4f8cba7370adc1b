package refal.compiler.generated;

import java.util.List;
import java.util.StringJoiner;

/**
 * Writes a walk over a tree whose rules spell their patterns again, whole or with a small change.
 * Some compare a key or ask a predicate first, and some give other than one term.
 */
final class Rewrites {
  private static final List<String> PATTERNS =
      List.of(
          "(A s.X)",
          "(A e.X)",
          "(A () e.X)",
          "(A (e.X) t.Y)",
          "(s.Y (e.Key) e.X)",
          "(s.Y e.Key e.X)",
          "(B e.X e.Key)",
          "((e.X) (e.X) e.Y)",
          "(e.X e.X)",
          "(e.X (e.Key) e.Y)",
          "(e.X A B A B A e.Y)",
          "(A B A B A e.X)",
          "(s.Y e.X)");

  private static final List<String> CONDITIONS =
      List.of(
          "",
          "",
          ", <Short e.Key> : True",
          ", <Short e.Key> : s.Any",
          ", <Short <Print e.Key>> : False",
          ", e.Key : e.1 t.2 e.3, <Short e.1> : True");

  /** A pattern stands for {@code #}. */
  private static final List<String> RESULTS =
      List.of("#", "#", "#", "(#)", "# #", "", "# e.Key", "(e.Key) #", "<Sub 1 2> #");

  private static final List<String> TREES =
      List.of(
          "A",
          "()",
          "(A)",
          "(A B)",
          "(B A)",
          "(A ())",
          "(A () B)",
          "(A (A) B)",
          "(B (A B) A)",
          "(A A)",
          "((A) (A) B)",
          "(A B A B A)",
          "(B A B A B A B)",
          "(B (A B) (A (A)))");

  private final Generator writer;

  Rewrites(Generator writer) {
    this.writer = writer;
  }

  String program(int length) {
    StringJoiner starts = new StringJoiner(" ", "$ENTRY Go { = ", "; }");
    for (String key : List.of("", "A", "A B")) {
      String trees = writer.repeat(length, 2 * length, " ", () -> writer.pick(TREES));
      starts.add(
          "<Prout <%s (%s) %s>>".formatted(writer.pick(List.of("Walk", "Each")), key, trees));
    }
    return """
        Walk {
          %s
          (e.Key) (s.Y e.X) e.R = (s.Y <Walk (e.Key) e.X>) <Walk (e.Key) e.R>;
          (e.Key) t.X e.R = <Rule (e.Key) t.X> <Walk (e.Key) e.R>;
          (e.Key) = ;
        }
        Each { (e.Key) t.X e.R = <Rule (e.Key) t.X> <Each (e.Key) e.R>; (e.Key) = ; }
        Rule { %s (e.Key) t.X = t.X; }
        Short { = True; t.X = True; e.X = False; }
        %s
        """
        .formatted(
            writer.repeat(0, 3, "\n  ", () -> rule(" e.R", " <Walk (e.Key) e.R>")),
            writer.repeat(2, 7, "\n  ", () -> rule("", "")),
            starts);
  }

  private String rule(String rest, String next) {
    String pattern = writer.pick(PATTERNS);
    String spelt = pattern;
    if (writer.chance(30)) {
      String part = writer.pick(List.of("A", "()", "e.X", "e.Key"));
      spelt = pattern.replace(part, writer.pick(List.of("B", "()", "e.Key", "(e.Key)")));
    }
    return "(e.Key) %s%s%s = %s%s;"
        .formatted(
            pattern, rest, writer.pick(CONDITIONS), writer.pick(RESULTS).replace("#", spelt), next);
  }
}
