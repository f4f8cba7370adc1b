package refal.compiler.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/**
 * Writes a walk along a list that carries many values, some of them deep in brackets. It passes
 * them as arguments, results or what a closure captures, and may stop with an error on the way.
 */
final class WideRecord {
  /** A value's variable, what stands around it, and what it may start as and become. */
  private record Field(String variable, String frame, List<String> starts, List<String> changes) {}

  private static final List<String> ERRORS =
      List.of(
          "",
          "",
          "e.Other = <Prout Bad e.Other> <Exit 3>;",
          "e.Other = <Stop e.Other> <Prout Late>;",
          "e.Other = <Stop e.Other>;",
          "e.Other = Failed;");

  private final Generator writer;
  private final List<Field> fields = new ArrayList<>();

  /** The record's fields stand for {@code #}, and the list for {@code @}. */
  private final String layout;

  WideRecord(Generator writer) {
    this.writer = writer;
    int width = 3 + writer.random.nextInt(writer.chance(10) ? 55 : 12);
    while (fields.size() < width) {
      fields.add(field(fields.size()));
    }
    layout = writer.pick(List.of("# @", "# @", "@ #", "# (@)", "(In # @)", "((((A (# @)))))"));
  }

  private Field field(int index) {
    String frame = writer.pick(List.of("%s", "%s", "%s", "(%s)", "(K ((%s)) K)"));
    return switch (writer.random.nextInt(4)) {
      case 0 -> new Field("t." + index, frame, List.of("A", "(B)"), List.of("t.X", "($ t.X)", "C"));
      case 1 ->
          new Field(
              "s." + index,
              frame,
              List.of("3", "<Numb '7'>"),
              List.of("<Add $ 1>", "<Add $ 1>", "<Sub $ 2>", "<Mul $ 65536>"));
      default ->
          new Field(
              "e." + index,
              frame.formatted("(%s)"),
              List.of("", "A B"),
              List.of(
                  "$ t.X", "", "$ t.X 1 t.X (t.X) 2 t.X", "t.X $ t.X", "t.X t.X A t.X B t.X $ $"));
    };
  }

  String program(int length) {
    StringJoiner starts = new StringJoiner(" ", "$ENTRY Go { = ", "; }");
    for (int i = 0; i < 3; i++) {
      String list = writer.repeat(length, length, " ", () -> writer.pick(List.of("A", "B", "(C)")));
      String first = record(at -> writer.pick(fields.get(at).starts()), list);
      starts.add("<Prout <%s %s>>".formatted(writer.chance(15) ? "Mu Walk" : "Walk", first));
    }
    return """
        Walk { %s = %s; %s %s }
        Step { %s = %s; %s = %s; %s = %s; %s }
        Each { s.F t.X e.R = <s.F t.X> <Each s.F e.R>; s.F = ; }
        Stop { e.X = <Prout Stopped e.X> <Exit 4>; }
        %s
        """
        .formatted(
            same(""),
            same(""),
            round(),
            writer.pick(ERRORS),
            same("A t.X e.R"),
            "<Step " + changed("t.X e.R") + ">",
            same("(t.X) e.R"),
            changed("e.R"),
            same("t.X e.R"),
            writer.chance(30) ? start("e.R") : same("e.R"),
            writer.pick(ERRORS),
            starts);
  }

  private String round() {
    String whole = same("t.X e.R");
    String other = whole.replace("t.X e.R", "e.Q").replaceAll("\\.(\\d)", ".new$1");
    return whole
        + switch (writer.random.nextInt(6)) {
          case 0 -> " = <Walk <Step %s>>;".formatted(whole);
          case 1 -> ", <Step %s> : %s = <Walk %2$s>;".formatted(whole, other);
          case 2 -> " = (t.X <Walk %s>);".formatted(changed("e.R"));
          case 3 -> " = <Each { B = %s; t.Y = t.Y; } t.X e.R>;".formatted(changed(""));
          case 4 -> " = t.X <Walk %s>;".formatted(changed("e.R"));
          default -> " = <Walk %s>;".formatted(changed("e.R"));
        };
  }

  private String start(String list) {
    return record(at -> fields.get(at).starts().get(0), list);
  }

  private String same(String list) {
    return record(at -> fields.get(at).variable(), list);
  }

  private String changed(String list) {
    return record(
        at -> {
          Field field = fields.get(at);
          String change = writer.chance(30) ? writer.pick(field.changes()) : "$";
          return change.replace("$", field.variable());
        },
        list);
  }

  private String record(IntFunction<String> value, String list) {
    StringJoiner values = new StringJoiner(" ");
    for (int i = 0; i < fields.size(); i++) {
      values.add(fields.get(i).frame().formatted(value.apply(i)));
    }
    return layout.replace("#", values.toString()).replace("@", list);
  }
}
