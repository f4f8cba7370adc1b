package refal.benchmarks.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import refal.compiler.Compiler;
import refal.compiler.Settings;
import refal.compiler.core.Program;
import refal.compiler.diag.DiagnosticStyle;
import refal.compiler.front.Goal;
import refal.compiler.output.jar.Classes;
import refal.runtime.Function;
import refal.runtime.Word;
import refal.runtime.exec.Instance;
import refal.runtime.io.Encoding;
import refal.runtime.io.StandardStreams;

/**
 * Compiles the kernels as a runnable program would be, without a host's checks for interruption.
 */
final class CompiledKernels {
  private static final String MAIN_CLASS = "refal.kernels.Main";

  private CompiledKernels() {}

  /** Gives this thread a buried store, and an output that is dropped. */
  static void enterInstance() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    StandardStreams streams =
        new StandardStreams(InputStream.nullInputStream(), nowhere, nowhere, Encoding.UTF8);
    Instance.makeCurrent(new Instance(List.of(), streams, null));
  }

  static Function compile(Kernel kernel, boolean optimise) throws IOException {
    Settings settings = Settings.builder().optimise(optimise).mainClass(MAIN_CLASS).build();
    Compiler compiler = new Compiler(settings, Goal.INSPECT);
    for (String file : List.of("kernels.ref", "gains.ref", "rewrites.ref", "Plus.rfi", "Plus.rf")) {
      try (InputStream in =
          Objects.requireNonNull(CompiledKernels.class.getResourceAsStream(file))) {
        compiler.sources().define(file, new String(in.readAllBytes(), UTF_8));
      }
    }
    Program checked =
        compiler.check(List.of("kernels.ref", "gains.ref", "rewrites.ref", "Plus.rf"));
    if (checked == null) {
      throw new IllegalStateException(compiler.report(DiagnosticStyle.TEXT));
    }
    Classes classes = Objects.requireNonNull(compiler.generate(compiler.optimise(checked)));
    return Objects.requireNonNull(classes.load().exports().find(Word.of(kernel.function)));
  }
}
