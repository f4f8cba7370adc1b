package refal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static refal.cli.Workspace.example;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refal.cli.Workspace.Result;

/** The examples that join Refal to Java, to libraries and to its other dialects. */
final class JavaExamplesTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) {
    here = new Workspace(folder);
  }

  @Test
  void embedding() throws Exception {
    here.javac(example("embedding/Embed.java"), CLASS_PATH);
    assertEquals(
        Result.ok(
            """
            Pears 3: 4 each
            Plums 3: none in stock
            Apples 0: Div "Divide by zero"
            sharing Pears
            sharing Apples
            """),
        here.java("-cp", "classes" + File.pathSeparator + CLASS_PATH, "Embed"));
  }

  @Test
  void javaFunctionsRunAndArePacked() throws Exception {
    here.javac(example("java-functions/Dates.java"), CLASS_PATH);
    String days = example("java-functions/days.rf");
    assertEquals(
        Result.ok("Not a date: Text 'soon' could not be parsed at index 0\n"),
        here.refal("run", "--classpath", "classes", days, "--", "soon"));
    here.quietly("build", "--classpath", "classes", days);
    assertEquals(
        Result.ok("29 days, from a THURSDAY\n"),
        here.java("-jar", "days.jar", "2024-02-01", "2024-03-01"));
  }

  @Test
  void library() {
    here.quietly("build", "--library", example("library/Sets.rf"), "-o", "sets.jar");
    assertEquals(
        Result.ok("eaoi\n"),
        here.refal("run", "--classpath", "sets.jar", example("library/app/vowels.rf")));
  }

  @Test
  void mixedDialects() {
    assertEquals(
        Result.ok("(IV)(IX)(XIV)(MCMLXXXVII)\n"), here.refal("run", example("mixed/report.rf")));
  }

  @Test
  void facadesFollowTheFormatsWhateverTheNames() throws Exception {
    here.write(
        "String.rfi",
        """
        $func Turn s.A (e.B "*/\\\\u" t.C) 'x' v.Result = (t.C) e.B 7 (s.Java e);
        $func? New e = ; $func? Wait s.Class = s; $func Program = ; $func GCD = s; $func Gcd = s;
        $box Cell; $func Odd &Cell s = e;
        """);
    here.write(
        "String.rf",
        """
        Turn s.A (e.B "*/\\\\u" t.C) 'x' v.D = (t.C) e.B 7 (s.A v.D);
        New = ; Wait 1 = One; Program = $error Boom; GCD = 1; Gcd = 2; Odd &Cell s = ;
        """);
    here.write("9 lives.ref", "$ENTRY word-count { e.X = <Exit 4> }");
    here.quietly("build", "--facades=my.api", "String.rf", "9 lives.ref", "-o", "api.jar");
    Path user =
        here.write(
            "User.java",
            """
            import my.api.Module9Lives;
            import refal.api.*;
            import refal.runtime.*;

            public class User {
              public static void main(String[] args) {
                RefalInstance shared = Module9Lives.program().newInstance();
                var s = new my.api.String(shared);
                System.out.println(s.turn(Int.of(1), Expr.chars("bb"), Expr.EMPTY, Expr.chars("d")));
                System.out.println(s.new_(Expr.EMPTY) + " " + s.new_(Expr.chars("x")));
                System.out.println(s.wait_(Int.of(1)) + " " + s.wait_(Int.of(2)));
                System.out.println(s.gcd() + " " + s.gcd2());
                try {
                  s.program2();
                } catch (RefalError e) {
                  System.out.println(e.value());
                }
                try {
                  new Module9Lives(shared).wordCount(Expr.EMPTY);
                } catch (RefalExit e) {
                  System.out.println(e.status());
                }
              }
            }
            """);
    here.javac(user.toString(), here.folder().resolve("api.jar").toString());
    assertEquals(
        Result.ok(
            """
            TurnResult[c=, b='bb', java_=1, e='d']
            true false
            Optional[One] Optional.empty
            1 2
            Boom
            4
            """),
        here.java("-cp", "classes" + File.pathSeparator + "api.jar", "User"));
  }
}
