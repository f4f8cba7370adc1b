package refal.compiler.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Writes sentences that match a subject whose pieces the compiler knows, with computed numbers
 * among them. Each pattern follows the subject, and goes wrong here and there.
 */
final class KnownSubjects {
  private static final List<String> NUMBERS =
      List.of("<Sub s.N 1>", "<Add s.N 1>", "<Mul s.N s.N>", "<Sub 1 s.N>", "<Mod s.N 2>");
  private static final List<String> KNOWN = List.of("A", "B", "0", "1", "'-'", "()");
  private static final List<String> UNKNOWN = List.of("s.N", "t.X", "e.Y");
  private static final List<String> OPERANDS = List.of("0", "1", "2", "7", "4294967295");
  private static final List<String> TERMS = List.of("A", "1", "'-'", "()", "(A 1)");

  /** A piece of the subject, or else brackets around some. */
  private record Piece(String text, List<Piece> content) {}

  private final Generator writer;
  private final Random random;
  private int variables;

  KnownSubjects(Generator writer) {
    this.writer = writer;
    this.random = writer.random;
  }

  String program(int count) {
    List<Piece> pieces = pieces(1);
    if (random.nextBoolean()) {
      pieces.add(0, new Piece(writer.pick(NUMBERS), null));
      pieces.add(new Piece(writer.pick(NUMBERS), null));
    }
    String subject = spell(pieces);
    String sentences = sentences(pieces);
    String match =
        switch (random.nextInt(3)) {
          case 0 -> ", %s : {\n%s  }".formatted(subject, sentences);
          case 1 -> "= <Choose %s>".formatted(subject);
          default -> "= <Choose %s> <Choose %s>".formatted(subject, subject);
        };
    StringJoiner trials = new StringJoiner(" ");
    for (int i = 0; i < count; i++) {
      String sequence = (writer.pick(TERMS) + " ").repeat(random.nextInt(3));
      trials.add("(%s %s %s)".formatted(writer.pick(OPERANDS), writer.pick(TERMS), sequence));
    }
    return """
        Try { s.N t.X e.Y %s; }
        Choose {
        %s}
        Each { (e.Trial) e.Rest = <Prout <Try e.Trial>> <Each e.Rest>; = ; }
        $ENTRY Go { = <Br 'trials=' %s> <Each <Dg 'trials'>>; }
        """
        .formatted(match, sentences, trials);
  }

  private List<Piece> pieces(int depth) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 1 + depth + random.nextInt(4); i > 0; i--) {
      pieces.add(
          depth > 0 && random.nextInt(8) == 0
              ? new Piece(null, pieces(depth - 1))
              : new Piece(
                  writer.pick(writer.pick(List.of(NUMBERS, NUMBERS, KNOWN, KNOWN, UNKNOWN))),
                  null));
    }
    return pieces;
  }

  private static String spell(List<Piece> pieces) {
    StringJoiner text = new StringJoiner(" ");
    for (Piece piece : pieces) {
      text.add(piece.content() == null ? piece.text() : "(" + spell(piece.content()) + ")");
    }
    return text.toString();
  }

  private String sentences(List<Piece> subject) {
    StringBuilder text = new StringBuilder();
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      List<String> bound = new ArrayList<>();
      String pattern = pattern(subject, bound);
      String values = bound.isEmpty() ? "" : "(" + String.join(") (", bound) + ")";
      String condition = random.nextInt(6) == 0 ? ", <Print " + values + "> : e.Seen (1)" : "";
      // A heavy sentence is not copied, and a light one is.
      String shown = (values + " ").repeat(writer.pick(List.of(0, 0, 1, 1, 4)));
      text.append("    %s%s = Took%d %s;\n".formatted(pattern, condition, i, shown));
    }
    return text + (random.nextInt(10) == 0 ? "" : "    e.Other = None e.Other;\n");
  }

  private String pattern(List<Piece> subject, List<String> bound) {
    StringJoiner text = new StringJoiner(" ");
    for (Piece piece : subject) {
      text.add(
          switch (random.nextInt(14)) {
            case 0, 6 -> writer.pick(KNOWN);
            case 1 -> "(" + variable('e', bound) + ")";
            case 2 -> bound.isEmpty() ? "" : writer.pick(bound);
            case 3 -> "";
            case 4, 5 -> variable('e', bound);
            default -> fitting(piece, bound);
          });
    }
    return text.toString();
  }

  private String fitting(Piece piece, List<String> bound) {
    if (piece.content() != null) {
      return "(" + pattern(piece.content(), bound) + ")";
    }
    if (KNOWN.contains(piece.text()) && random.nextBoolean()) {
      return piece.text();
    }
    return variable(piece.text().equals("e.Y") ? 'e' : writer.pick(List.of('s', 't')), bound);
  }

  private String variable(char type, List<String> bound) {
    bound.add(type + "." + ++variables);
    return bound.get(bound.size() - 1);
  }
}
