package refal.compiler.library;

import refal.compiler.diag.Message;

/** Faults of the class path. */
enum LibraryMessage implements Message {
  UNREADABLE_ARCHIVE("cannot read %s on the class path: %s"),
  UNKNOWN_VERSION(
      "%s is a Refal library of format version %s, but this compiler reads version %s;"
          + " use a newer compiler, or build the library again with this one"),
  DAMAGED_LIBRARY("the Refal library %s is damaged: %s"),
  DUPLICATE_UNIT("the libraries %s and %s both hold a module named %s"),
  MISSING_DEPENDENCY(
      "the library %s needs the function %s; add the jar that holds it to the class path");

  private final String template;

  LibraryMessage(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
