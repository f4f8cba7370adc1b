package refal.compiler.lint;

import refal.compiler.diag.Message;

/** The warnings that do not depend on the dialect. */
enum LintMessage implements Message {
  UNREACHABLE_SENTENCE("this sentence can never match: an earlier one takes all that it would");

  private final String template;

  LintMessage(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }

  @Override
  public boolean isWarning() {
    return true;
  }
}
