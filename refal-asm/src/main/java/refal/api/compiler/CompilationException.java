package refal.api.compiler;

/** Refal sources have errors. The message holds every diagnostic, as the command shows them. */
public final class CompilationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CompilationException(String report) {
    super(report);
  }
}
