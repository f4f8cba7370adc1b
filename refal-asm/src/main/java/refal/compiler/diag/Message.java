package refal.compiler.diag;

/** A kind of diagnostic. Each stage lists its kinds in one enum that implements this. */
public interface Message {
  /** The constant's name, which serves as the diagnostic's code. */
  String name();

  /** The text, with {@code %s} for each argument. */
  String template();

  default boolean isWarning() {
    return false;
  }
}
