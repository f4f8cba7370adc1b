package refal.compiler.diag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Collects the diagnostics of one compilation. */
public final class Diagnostics {
  private final List<Diagnostic> all = new ArrayList<>();
  private int errors;

  public void report(Position position, Message kind, Object... arguments) {
    report(position, List.of(), kind, arguments);
  }

  public void report(
      Position position, List<Diagnostic.Note> notes, Message kind, Object... arguments) {
    String text = String.format(Locale.ROOT, kind.template(), arguments);
    all.add(new Diagnostic(kind, position, text, notes));
    if (!kind.isWarning()) {
      errors++;
    }
  }

  public int errorCount() {
    return errors;
  }

  public List<Diagnostic> all() {
    return Collections.unmodifiableList(all);
  }
}
