package refal.compiler.diag;

/** A place in a source. The file is named as the user named it; lines and columns start at 1. */
public record Position(String file, int line, int column) {
  /** For what the compiler makes up, and for a fault of the program as a whole. */
  public static final Position NONE = new Position("", 0, 0);

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
