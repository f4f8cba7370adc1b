package refal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refal.api.Expressions.parse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import refal.api.compiler.CompilationException;
import refal.api.compiler.RefalCompiler;
import refal.runtime.Expr;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class HostTest {
  private static final RefalProgram PROGRAM =
      new RefalCompiler()
          .source(
              "Demo.rfi",
              """
              $func Main = e; $func? Head e = t; $func Boom e = ; $func Quit = ; $func Next = s;
              $func Depth s = s; $func Save = ; $func Loop = ; $func Search = ; $func Fork = s;
              """)
          .source(
              "Demo.rf",
              """
              $use Arithm Box Dos StdIO;
              $box Count; $channel File;
              $func Started = ; $func Spin s = ; $func Tree s = s;
              Main = <PrintLn <Arg 1> <ReadLine>>;
              Head t.X e = t.X;
              Boom e.X = $error Oops e.X;
              Quit = <Print 'bye'> <Exit 3>;
              Next = <Get &Count> : { = 1; s.N = <Add s.N 1>; } :: s.N, <Store &Count s.N>, s.N;
              Depth { 0 = 0; s.N = <Add <Depth <Sub s.N 1>> 1>; };
              Save = <OpenFile &File 'saved.txt' "w"> <PrintCh &File 'kept'>;
              Started = <PrintLnCh &StdErr>;
              Loop = <Started>, $trap <Spin 0> $with { e = ; };
              Spin s.N = <Spin s.N>;
              Search = <Started>, 0 $iter <Add s.N 1> :: s.N, s.N : -1;
              Fork = <Started> <Tree 200>;
              Tree { 0 = 1; s.N = <Add <Tree <Sub s.N 1>> <Tree <Sub s.N 1>>>; };
              """)
          .source("old.ref", "$ENTRY Head { t.X e._ = Old t.X }")
          .compile();

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final RefalInstance instance = PROGRAM.instanceBuilder().out(out).build();

  @Test
  void successFailureErrorAndExitAreDistinct() {
    assertEquals(new Outcome.Success(parse("(A)")), instance.call("Demo.Head", parse("(A) B")));
    assertEquals(new Outcome.Failure(), instance.call("Demo.Head", Expr.EMPTY));
    Outcome raised = instance.call("Boom", parse("1"));
    assertEquals(parse("Oops 1"), assertInstanceOf(Outcome.Raised.class, raised).error().value());
    assertEquals(new Outcome.Exited(3), instance.call("Quit", Expr.EMPTY));
    assertEquals("bye", out.toString(UTF_8));
  }

  @Test
  void anArgumentThatDoesNotFitTheFormatIsAnError() {
    assertInstanceOf(Outcome.Raised.class, instance.call("Depth", parse("1 2")));
  }

  @Test
  void aNameMustBeKnownAndUnambiguous() {
    assertEquals(parse("Old 1"), instance.call("old.Head", parse("1")).orElseThrow());
    assertEquals(
        "Head is ambiguous; name one of [Demo.Head, old.Head]",
        assertThrows(IllegalArgumentException.class, () -> instance.call("Head", Expr.EMPTY))
            .getMessage());
    assertThrows(IllegalArgumentException.class, () -> instance.call("Spin", Expr.EMPTY));
  }

  @Test
  void aRunHasTheHostsArgumentsAndStreams() {
    InputStream in = new ByteArrayInputStream("мир\n".getBytes(UTF_8));
    PROGRAM.instanceBuilder().arguments("Привет, ").in(in).out(out).build().run().orElseThrow();
    assertEquals("Привет, мир\n", out.toString(UTF_8));
  }

  @Test
  void instancesKeepTheirOwnStateOnAnyThreads() {
    List<Expr> counts =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(
                thread -> {
                  RefalInstance own = PROGRAM.newInstance();
                  IntStream.range(0, 99).forEach(i -> own.call("Next", Expr.EMPTY));
                  return own.call("Next", Expr.EMPTY).orElseThrow();
                })
            .toList();
    assertEquals(Collections.nCopies(4, parse("100")), counts);
  }

  @Test
  void recursionGoesDeepFromAnOrdinaryThread() {
    assertEquals(parse("1000000"), instance.call("Depth", parse("1000000")).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Loop", "Search", "Fork"})
  void anEndlessCallCanBeInterrupted(String function) throws Exception {
    for (boolean throughThread : List.of(false, true)) {
      PipedInputStream started = new PipedInputStream();
      RefalInstance busy = PROGRAM.instanceBuilder().err(new PipedOutputStream(started)).build();
      FutureTask<Outcome> call = new FutureTask<>(() -> busy.call(function, Expr.EMPTY));
      Thread caller = new Thread(call);
      caller.start();
      assertEquals('\n', started.read());
      if (throughThread) {
        caller.interrupt();
      } else {
        busy.interrupt();
      }
      Throwable cause = assertThrows(ExecutionException.class, call::get).getCause();
      assertInstanceOf(CancellationException.class, cause);
      assertEquals(parse("1"), busy.call("Next", Expr.EMPTY).orElseThrow());
    }
  }

  @Test
  void closingSavesFilesAndEndsTheInstance(@TempDir Path folder) throws IOException {
    RefalInstance saver = PROGRAM.instanceBuilder().folder(folder).build();
    saver.call("Save", Expr.EMPTY).orElseThrow();
    saver.close();
    assertEquals("kept", Files.readString(folder.resolve("saved.txt")));
    assertThrows(IllegalStateException.class, saver::run);
  }

  @Test
  void aFailedWriteReachesTheHost() {
    RefalInstance mute = PROGRAM.instanceBuilder().out(new PipedOutputStream()).build();
    assertThrows(UncheckedIOException.class, () -> mute.call("Quit", Expr.EMPTY));
  }

  @Test
  void aProgramWithoutAStartCannotRun() {
    RefalProgram library = new RefalCompiler().source("a.ref", "$ENTRY F { = }").compile();
    assertEquals(Set.of("a.F"), library.functions());
    assertThrows(IllegalStateException.class, library.newInstance()::run);
  }

  @Test
  void compileErrorsNameTheirPlaces() {
    RefalCompiler compiler = new RefalCompiler().source("a.ref", "$ENTRY F {\n = e.X }");
    String report = assertThrows(CompilationException.class, compiler::compile).getMessage();
    assertTrue(report.startsWith("a.ref:2:4: error: "), report);
  }
}
