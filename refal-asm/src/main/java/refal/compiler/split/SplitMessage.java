package refal.compiler.split;

import refal.compiler.diag.Message;

/** What splitting may report. */
enum SplitMessage implements Message {
  TOO_MANY_VARIABLES("a sentence of %s keeps too many variables at once for a JVM method");

  private final String template;

  SplitMessage(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
