package refal.benchmarks.processes;

import java.util.Random;

/** Writes Refal-5 programs of any length, all of whose functions the start can reach. */
enum SourceShape {
  /** Many small functions, as people write them. They are quick to check, and all are optimised. */
  ORDINARY(11) {
    @Override
    String source(int lines) {
      StringBuilder text = new StringBuilder("$ENTRY Go { = <Prout <Stage0 <Arg 1>>>; }\n");
      int stages = Math.max(1, lines / (int) STAGE.lines().count());
      for (int i = 0; i < stages; i++) {
        text.append(STAGE.replace("#", String.valueOf(i)).replace("@", String.valueOf(i + 1)));
      }
      return text + "Stage" + stages + " { e.Text = e.Text; }\n";
    }
  },

  /** Two functions whose sentences share long starts, as supercompilers write them. */
  SUPERCOMPILED(6) {
    @Override
    String source(int lines) {
      StringBuilder text = new StringBuilder("$ENTRY Go { = <Prout <State0 (<Arg 1>) ()>>; }\n");
      Random random = new Random(0);
      for (int function = 0; function < 2; function++) {
        text.append("State").append(function).append(" {\n");
        for (int i = 0; i < lines / 2; i++) {
          text.append("  (").append(rules(i)).append("e.Rules) (e.Left) = ");
          text.append(
              random.nextInt(3) == 0
                  ? "False"
                  : "<State%d (e.Rules) (e.Left '%c')>"
                      .formatted(random.nextInt(2), 'A' + random.nextInt(26)));
          text.append(";\n");
        }
        text.append("  (e.Rules) (e.Left) = e.Left;\n}\n");
      }
      return text.toString();
    }
  };

  /** How many terms all the sentences share, and how many more tell them apart. */
  private static final int COMMON = 12;

  private static final int DISTINCT = 9;

  private static final String STAGE =
      """
      Stage# { e.Text = <Stage@ <Print# <Fold# () <Scan# e.Text>>>>; }

      Scan# {
        ' ' e.Rest = <Scan# e.Rest>;
        '(' e.Inner ')' e.Rest = (Group# <Scan# e.Inner>) <Scan# e.Rest>;
        s.Char e.Rest, <IsSign# s.Char> : True = (Sign s.Char) <Scan# e.Rest>;
        s.Char e.Rest = (Name s.Char #) <Scan# e.Rest>;
        = ;
      }

      IsSign# {
        s.Char, '+-*/' : e.Before s.Char e.After = True;
        s.Char = False;
      }

      Fold# {
        (e.Done) t.Left (Sign s.Sign) t.Right e.Rest = <Fold# (e.Done) (Apply s.Sign t.Left t.Right) e.Rest>;
        (e.Before t.Same e.After) t.Same e.Rest = <Fold# (e.Before t.Same e.After) e.Rest>;
        (e.Done) t.Next e.Rest = <Fold# (e.Done t.Next) e.Rest>;
        (e.Done) = e.Done;
      }

      Print# {
        t.Tree e.Rest, t.Tree : {
          (Apply s.Sign t.Left t.Right) = <Print# t.Left> s.Sign <Print# t.Right e.Rest>;
          (Group# e.Inner) = '(' <Print# e.Inner> ')' <Print# e.Rest>;
          (s.Tag s.Char e.Place) = s.Char <Print# e.Rest>;
        };
        = ;
      }

      """;

  /** How many times as long as {@code check} a build may take. */
  final int limit;

  SourceShape(int limit) {
    this.limit = limit;
  }

  abstract String source(int lines);

  /** The way to a leaf of a tree with four branches at each level, so neighbours share most. */
  private static String rules(int leaf) {
    StringBuilder rules = new StringBuilder();
    for (int level = COMMON + DISTINCT - 1; level >= 0; level--) {
      int branch = level < DISTINCT ? (leaf >> (2 * level)) & 3 : level & 3;
      rules.append(
          "((Var '%c') Is (%s)) "
              .formatted('x' + (branch & 1), branch < 2 ? "" : "'A' (Var s." + level + ")"));
    }
    return rules.toString();
  }
}
