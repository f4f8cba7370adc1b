package refal.compiler.diag;

import java.util.List;

/** An error or a warning, with notes that point at related places. */
public record Diagnostic(Message kind, Position position, String text, List<Note> notes) {
  /** A related place, such as the declaration that a call disagrees with. */
  public record Note(Position position, String text) {}
}
