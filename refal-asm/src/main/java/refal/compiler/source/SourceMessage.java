package refal.compiler.source;

import refal.compiler.diag.Message;

/** What can go wrong before a source has a text. */
public enum SourceMessage implements Message {
  NO_SUCH_SOURCE("%s: no such file%s"),
  SOURCE_IS_FOLDER("%s is a folder; name the source files in it"),
  UNKNOWN_EXTENSION("%s: expected .rf, .ref or .sref; or name the language with --dialect"),
  UNREADABLE("cannot read the file: %s"),
  SOURCE_TOO_LARGE("the file is larger than %s MiB, the limit for a source"),
  WRONG_ENCODING("these bytes are not valid %s; name the file's encoding with --encoding");

  private final String template;

  SourceMessage(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }

  /** Whether the fault is in the command rather than in a program. */
  public boolean isWrongUsage() {
    return this == NO_SUCH_SOURCE || this == SOURCE_IS_FOLDER || this == UNKNOWN_EXTENSION;
  }
}
