package refal.compiler;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Program;
import refal.compiler.diag.Diagnostics;

/** Takes a checked program through the optimiser and the virtual code to classes. */
public final class CodeGenerator {
  private CodeGenerator() {}

  public static List<String> passNames(CodeOptions options) {
    return List.of();
  }

  public static Program optimise(Program program, CodeOptions options, @Nullable String lastPass) {
    return program;
  }

  public static String virtualCode(Program program, CodeOptions options) {
    throw new UnsupportedOperationException("the lowering is not written yet");
  }

  public static Map<String, byte[]> classes(
      Program program, CodeOptions options, Diagnostics diagnostics) {
    throw new UnsupportedOperationException("the back end is not written yet");
  }
}
