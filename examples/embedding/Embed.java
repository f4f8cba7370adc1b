import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import refal.api.Expressions;
import refal.api.Outcome;
import refal.api.RefalInstance;
import refal.api.RefalProgram;
import refal.api.compiler.RefalCompiler;

/** Compiles Refal text while it runs, and calls it. The compiler's jars go on the class path. */
public class Embed {
  public static void main(String[] args) {
    RefalProgram program =
        new RefalCompiler()
            .source("Stock.rfi", "$func? Share s.Item s.People e.Stock = s.Each;")
            .source(
                "Stock.rf",
                """
                $use Arithm StdIO;
                Share s.Item s.People e (s.Item s.Count) e =
                  <PrintLn 'sharing ' s.Item>, <Div s.Count s.People>;
                """)
            .compile();

    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (RefalInstance stock = program.instanceBuilder().out(log).build()) {
      for (String request : new String[] {"Pears 3", "Plums 3", "Apples 0"}) {
        Outcome outcome =
            stock.call("Share", Expressions.parse(request + " (Apples 8) (Pears 12)"));
        if (outcome instanceof Outcome.Success success) {
          System.out.println(request + ": " + success.value() + " each");
        } else if (outcome instanceof Outcome.Failure) {
          System.out.println(request + ": none in stock");
        } else if (outcome instanceof Outcome.Raised raised) {
          System.out.println(request + ": " + raised.error().value());
        }
      }
    }
    System.out.print(log.toString(StandardCharsets.UTF_8));
  }
}
