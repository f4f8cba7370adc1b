package refal.compiler.diag;

import java.util.StringJoiner;

/** Shows a diagnostic to a program, in one line. */
final class MachineReport {
  private MachineReport() {}

  static String json(Diagnostic diagnostic, String severity) {
    StringJoiner notes = new StringJoiner(",", "[", "]");
    for (Diagnostic.Note note : diagnostic.notes()) {
      notes.add("{" + jsonFields(note.position(), note.text()) + "}");
    }
    return "{\"severity\":\"%s\",\"code\":\"%s\",%s,\"notes\":%s}\n"
        .formatted(
            severity,
            diagnostic.kind().name(),
            jsonFields(diagnostic.position(), diagnostic.text()),
            notes);
  }

  private static String jsonFields(Position position, String text) {
    String message = "\"message\":" + Escapes.json(text);
    if (position.line() == 0) {
      return message;
    }
    return "\"file\":%s,\"line\":%s,\"column\":%s,%s"
        .formatted(Escapes.json(position.file()), position.line(), position.column(), message);
  }

  static String github(Diagnostic diagnostic, String severity) {
    Position position = diagnostic.position();
    StringBuilder line = new StringBuilder("::").append(severity).append(' ');
    if (position.line() > 0) {
      String file = githubData(position.file()).replace(":", "%3A").replace(",", "%2C");
      line.append("file=%s,line=%s,col=%s,".formatted(file, position.line(), position.column()));
    }
    line.append("title=").append(diagnostic.kind().name());
    line.append("::").append(githubData(diagnostic.text()));
    for (Diagnostic.Note note : diagnostic.notes()) {
      line.append("%0A").append(githubData(note.position() + ": note: " + note.text()));
    }
    return line.append('\n').toString();
  }

  private static String githubData(String text) {
    return Escapes.visible(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }
}
