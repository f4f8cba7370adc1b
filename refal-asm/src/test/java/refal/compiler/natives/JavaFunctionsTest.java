package refal.compiler.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static refal.api.Expressions.parse;

import java.io.IOException;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refal.api.Outcome;
import refal.api.RefalInstance;
import refal.api.compiler.CompilationException;
import refal.api.compiler.RefalCompiler;
import refal.runtime.Expr;
import refal.runtime.Foreign;
import refal.runtime.RefalError;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.Word;

public final class JavaFunctionsTest {
  /** Functions with every kind of parameter and result. */
  public static final class Host {
    @RefalFunction(value = "Mix s s s s s = e", pure = true)
    public static String mix(long a, int b, char c, boolean d, BigInteger e) {
      return a + "," + b + "," + c + "," + d + "," + e;
    }

    @RefalFunction("Join s.Word (e.Chars) = s")
    public static String join(String word, String chars) {
      return word + chars;
    }

    @RefalFunction("Cut t e = (e) t s")
    public static Object[] cut(Term first, Expr rest) {
      return new Object[] {rest, first, rest.length()};
    }

    @RefalFunction(value = "Half s = s", mayFail = true)
    public static Long half(long n) {
      return n % 2 == 0 ? n / 2 : null;
    }

    @RefalFunction(value = "IsEmpty e =", mayFail = true)
    public static boolean isEmpty(Expr value) {
      return value.isEmpty();
    }

    @RefalFunction("NewBuffer = s")
    public static StringBuilder newBuffer() {
      return new StringBuilder();
    }

    @RefalFunction("Append s e =")
    public static void append(StringBuilder buffer, String text) {
      buffer.append(text);
    }

    @RefalFunction("Show s = e")
    public static String show(Object any) {
      return any.toString();
    }

    @RefalFunction("Throw s = s")
    public static Term fail(Word kind) throws IOException {
      return switch (kind.text()) {
        case "Checked" -> throw new IOException("no disk");
        case "Own" -> throw new RefalError(parse("Mine 1"));
        case "Brackets" -> Expr.EMPTY;
        default -> null;
      };
    }

    private Host() {}
  }

  /** Each method breaks one rule. */
  public static final class Wrong {
    @RefalFunction("A =")
    public void instanceMethod() {}

    @RefalFunction("B s s =")
    public static void fewParameters(Term one) {}

    @RefalFunction("C e =")
    public static void wrongParameter(long number) {}

    @RefalFunction("D e e =")
    public static void softFormat(Expr left, Expr right) {}

    @RefalFunction(value = "E = s", mayFail = true)
    public static long cannotFail() {
      return 0;
    }

    @RefalFunction("F = s s")
    public static Expr notAnArray() {
      return Expr.EMPTY;
    }

    @RefalFunction("G (s")
    public static void noEquals() {}
  }

  private static final RefalInstance PLUS =
      new RefalCompiler()
          .functions(Host.class)
          .source("T.rfi", "$func? Try e = e;")
          .source(
              "T.rf",
              """
              $use Compare Host Table;
              $table Seen;
              Try {
                Mix s.A s.B s.C s.D s.E = <Mix s.A s.B s.C s.D s.E>;
                Join s.W e.C = <Join s.W (e.C)>;
                Cut t.X e.Y = <Cut t.X e.Y>;
                Half s.N = <Half s.N>;
                IsEmpty e.X = <IsEmpty e.X>;
                Throw s.Kind = <Throw s.Kind>;
                Append s.B = <Append s.B 'more'> s.B;
                Buffer = <NewBuffer> :: s.B, <Append s.B 'a'> <Append s.B 'b'> <Show s.B>;
                Same s.A s.B = <Bind &Seen (s.A) (Yes)> <Compare (s.A) (s.B)> <Lookup &Seen s.B>;
              };
              """)
          .compile()
          .newInstance();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Mix -5000000000 7 'я' True 8      | '-5000000000,7,я,true,8'
          Mix 1 5000000000 'a' True 8       | error Mix "Invalid argument"
          Mix 1 2 'a' Maybe 8               | error Mix "Invalid argument"
          Join Ab 'cd'                      | Abcd
          Join Ab 1                         | error Join "Invalid argument"
          Cut (A) B C                       | (B C) (A) 2
          Half 8                            | 4
          Half 7                            | failure
          IsEmpty                           | ``
          IsEmpty A                         | failure
          Buffer                            | 'ab'
          Append NotABuffer                 | error Append "Invalid argument"
          Throw Checked                     | error Throw "java.io.IOException" 'no disk'
          Throw Own                         | error Mine 1
          Throw Brackets                    | error Throw "Invalid result"
          Throw Null                        | error Throw "Invalid result"
          """)
  void convertsValuesFailuresAndExceptions(String argument, String expected) {
    Outcome outcome = PLUS.call("Try", parse(argument));
    String actual =
        outcome instanceof Outcome.Raised raised
            ? "error " + raised.error().value()
            : outcome instanceof Outcome.Failure ? "failure" : outcome.orElseThrow().toString();
    assertEquals(expected, actual);
  }

  @Test
  void theHostGetsItsObjectAndItsExceptionBack() {
    StringBuilder buffer = Host.newBuffer();
    Expr result = PLUS.call("Try", Expr.of(Word.of("Append"), Foreign.of(buffer))).orElseThrow();
    assertSame(buffer, ((Foreign) result.at(0)).value());
    assertEquals("more", buffer.toString());
    Outcome.Raised raised = (Outcome.Raised) PLUS.call("Try", parse("Throw Checked"));
    assertInstanceOf(IOException.class, raised.error().getCause());
  }

  @Test
  void oneObjectIsOneSymbolToTablesAndComparisons() {
    Object key = new Object();
    Expr same = Expr.of(Word.of("Same"), Foreign.of(key), Foreign.of(key));
    assertEquals(parse("'=' Yes"), PLUS.call("Try", same).orElseThrow());
    Expr other = Expr.of(Word.of("Same"), Foreign.of(key), Foreign.of(new Object()));
    assertEquals(new Outcome.Failure(), PLUS.call("Try", other));
  }

  @Test
  void theOtherDialectsImportThemWithExtern() {
    RefalInstance others =
        new RefalCompiler()
            .functions(Host.class)
            .source(
                "a.ref", "*$FROM Host\n$EXTERN Half;\n$ENTRY A { = <Half 6> <Mu Join X ('y')> }")
            .source("b.sref", "$EXTERN Cut;\n$ENTRY B { = <Cut 1 2>; }")
            .compile()
            .newInstance();
    assertEquals(parse("3 Xy"), others.call("A", Expr.EMPTY).orElseThrow());
    assertEquals(parse("(2) 1 1"), others.call("B", Expr.EMPTY).orElseThrow());
  }

  @Test
  void aCallIsCheckedAgainstTheFormat() {
    RefalCompiler compiler =
        new RefalCompiler().functions(Host.class).source("a.rf", "$use Host;\nMain = <Show 1 2>;");
    String report = assertThrows(CompilationException.class, compiler::compile).getMessage();
    assertEquals("a.rf:2", report.substring(0, 6));
  }

  @Test
  void eachBrokenRuleIsNamed() {
    RefalCompiler compiler = new RefalCompiler().functions(Wrong.class).source("a.ref", "");
    String report = assertThrows(CompilationException.class, compiler::compile).getMessage();
    assertEquals(
        """
        instanceMethod, declared as "A =": it must be public and static, in a public class
        fewParameters, declared as "B s s =": the input format has 2 variables, but the method has \
        1 parameters
        wrongParameter, declared as "C e =": parameter 1 is long, but e needs Expr or String
        softFormat, declared as "D e e =": a format may have one e- or v-variable on each level
        cannotFail, declared as "E = s": it fails by returning null, so cannot return long
        notAnArray, declared as "F = s s": it has several results, so must return Term[] or Object[]
        noEquals, declared as "G (s": expected "Name input = output"
        """,
        report.replace("refal: error: Java method " + Wrong.class.getName() + ".", ""));
  }
}
