package refal.compiler.generated;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Writes a loop that keeps numbers of any length in records, in a table and in the buried store,
 * and whose patterns look at their macrodigits.
 */
final class StoredNumbers {
  private static final List<String> RECORDS =
      List.of("(#)", "(#)", "(Num #)", "(Num #)", "('-' #)", "(# End)", "(Num Key # End)", "(# #)");

  /** Each binds {@code e.X}, which is mostly a number. */
  private static final List<String> PATTERNS =
      List.of(
          "(Num e.X)",
          "(Num Key e.X End)",
          "(e.X End)",
          "('-' e.X)",
          "(Num '-' e.X)",
          "(s.Tag s.First e.X)",
          "(e.X s.Last)",
          "(e.X e.X)",
          "(e.X 0 e.Other)");

  private static final List<String> CHANGES =
      List.of(
          "e.X",
          "e.X",
          "<Add (<Digits e.X>) 1>",
          "<Sub 0 <Digits e.X>>",
          "<Mul (<Digits e.X>) 4000000000>",
          "<Mul (<Digits e.X>) 1 0 0>",
          "<Div (<Digits e.X>) 1 7>",
          "<Lenw e.X>");

  private static final List<String> BURIALS =
      List.of(
          "<Br 'n=' <Add (<Dg 'n'>) #>>",
          "<Rp 'n=' <Sub (<Cp 'n'>) 1>>",
          "<Rp 'n=' <Mul (<Cp 'n'>) 70000>>",
          "<Br 'any=' t.Value>",
          "<Br 'any=' # #>",
          "<Br 'any=key=' #>",
          "<Rp 'any=' #>",
          "<Prout <Kind <Dg 'any'>> <Cp 'any=key'>>",
          "<Prout <Kind <Cp 'n'>>>",
          "<Prout <Kind <Dg 'any=key'>>>");

  private static final String SHARED =
      """
      Digits {
        '-' e.X = <Sub 0 <Digits e.X>>;
        s.First e.X s.Last, <Type s.First> <Type s.Last> : 'N0' s.First 'N0' s.Last, <Plain e.X> : Yes
          = s.First e.X s.Last;
        e.Other = 3;
      }
      Plain { s.X e.Rest, <Type s.X> : 'N' e.Type = <Plain e.Rest>; = Yes; e.Other = No; }
      Kind { s.One = One s.One; (e.Inner) = Brackets e.Inner; e.Other = Other e.Other; }
      Recall {
        (e.X) e.Before (e.X) e.After = Same <Lenw e.Before>;
        (s.Tag e.X) e.Before (e.X) e.After = Untagged;
        (e.X s.Last) e.Before (s.Tag e.Other s.Last) e.After = s.Tag;
        e.Other = New;
      }
      Seek { (e.X) e.Seen = <Seek-number (<Add (<Digits e.X>) 0>) e.Seen <Digits e.X>>; }
      Seek-number {
        (e.N) e.Before (s.Tag e.N) e.After = s.Tag;
        (e.N) e.Before (e.N e.More) e.After = (e.More);
        (e.N) e.Before e.N e.After = Bare <Lenw e.After>;
      }
      """;

  private final Generator writer;
  private final Random random;

  StoredNumbers(Generator writer) {
    this.writer = writer;
    this.random = writer.random;
  }

  String program(int steps) {
    StringJoiner starts =
        new StringJoiner(" ", "$ENTRY Go { = <Br 'n=' 2> ", " <Prout <Dgall>>; }");
    for (int i = 0; i < 3; i++) {
      starts.add("<Run (%s) %s>".formatted("Step ".repeat(steps), filled(writer.pick(RECORDS))));
    }
    return """
        Run {
          (s.Step e.Fuel) t.Value e.Seen
            = <Prout t.Value <Recall t.Value e.Seen> <Seek t.Value e.Seen>> %s %s <Run (e.Fuel) <Change t.Value> e.Seen t.Value>;
          () e.Seen = ;
        }
        Change {
        %s  (e.X) = %s;
        }
        %s%s
        """
        .formatted(
            filled(writer.pick(BURIALS)),
            filled(writer.pick(BURIALS)),
            sentences(),
            changed(),
            SHARED,
            starts);
  }

  private String sentences() {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(5); i > 0; i--) {
      text.append(
          random.nextInt(3) == 0
              ? closedSentence(2 + random.nextInt(6))
              : "  %s = %s;\n".formatted(writer.pick(PATTERNS), changed()));
    }
    return text.toString();
  }

  /** Generated code reads the terms of such short brackets itself. */
  private String closedSentence(int length) {
    StringBuilder middle = new StringBuilder();
    for (int i = 2; i < length; i++) {
      middle.append(" s.").append(i);
    }
    return "  (s.First%s s.Last) = (s.Last%s s.First %s);\n".formatted(middle, middle, number());
  }

  private String changed() {
    return writer.pick(RECORDS).replace("#", writer.pick(CHANGES));
  }

  private String filled(String form) {
    return form.replace("#", number());
  }

  /** Made at run time, so that it is one value. */
  private String number() {
    StringBuilder digits = new StringBuilder(random.nextInt(3) == 0 ? "-" : "");
    random.ints(1 + random.nextInt(random.nextBoolean() ? 22 : 70), 0, 10).forEach(digits::append);
    return "<Numb '" + digits + "'>";
  }
}
