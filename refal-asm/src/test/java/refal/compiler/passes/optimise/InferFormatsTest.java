package refal.compiler.passes.optimise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refal.compiler.Stages;
import refal.compiler.core.CorePrinter;
import refal.compiler.core.Name;
import refal.compiler.core.Program;

class InferFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          s (e) e = e | <F 1 () e.X>         | s.N (e.A) t.X e.R = <F s.N (e.A t.X) e.R>; s.N (e.A) = e.A
          n = n       | <F <Numb e.X>>       | 0 = 1; s.N = <Mul s.N <F <Sub s.N 1>>>
          e = t e     | <F e.X>              | '(' e.R = () e.R; s.X e.R = s.X e.R
          e = (e) (e) | <F e.X>              | e.A '=' e.B = (e.A) (e.B); e.A = (e.A) ()
          e s = s     | <F e.X 0>            | e.A s.X s.N = <F e.A s.X>; s.N = s.N
          t =         | <F A> <F ()> <F 1>   | (e.A) = ; s.A =
          s (e) = s   | <F 1 (e.X)>          | s.A (s.A e.B) = Yes; e.Other = No
          n s s = s   | <F <Numb e.X> 1 2>   | 0 s.A s.A = Yes; 0 e.Other = No; e.Other = Long
          e = s       | <F 1 (e.X)> <Mu F>   | s.A (s.A e.B) = Yes; e.Other = No
          e = e       | <F 1 2> <F e.X>      | s.A s.B = 'a text'; e.Other = 'more text'
          e = t (e) e | <F e.X>              | t.A t.B e.R = t.A (t.B) e.R; e.Bad = <Prout e.Bad> <Exit 1>
          e = e       | <F e.X>              | 1 = A B C D E F G H (I); e.Other = A A A A A A A A (A)
          e = t t t t t t e t t t | <F e.X>  | t.A e.R = t.A t.A t.A t.A t.A t.A e.R t.A t.A t.A
          ((((s e)))) = s | <F ((((A e.X))))> | ((((s.A s.B e.R)))) = <F ((((s.B e.R))))>; ((((s.A)))) = s.A
          """)
  void findsFormats(String expected, String calls, String sentences) {
    Program program = stages(calls, sentences).optimised();
    Name name = new Name("main", "F");
    assertEquals(
        "$func main.F " + expected,
        CorePrinter.print(name, program.function(name).signature()).strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t.X e.R = t.X <F e.R>; =
          t.X e.R = <F e.R> t.X; =
          t.X e.R = t.X <{ 1 = <F e.R>; t.Y = <F e.R> t.Y; } t.X>; =
          """)
  void recursionUnderConcatenationIsALoop(String sentences) {
    String code = stages("<F e.X>", sentences).code("F#loop");
    // The back end does an Extend in line.
    String rest = code.replace(" CALL 2 System.Extend", "");
    assertTrue(rest.contains("TAILCALL main.F#loop") && !rest.contains(" CALL "), code);
  }

  private static Stages stages(String calls, String sentences) {
    return new Stages("main.ref", "$ENTRY Go { e.X = " + calls + " } F { " + sentences + " }")
        .without("specialise", "inline", "refine-formats", "deep-recursion");
  }
}
