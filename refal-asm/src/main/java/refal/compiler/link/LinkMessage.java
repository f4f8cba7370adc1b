package refal.compiler.link;

import refal.compiler.diag.Message;

/** Faults of a program as a whole. */
enum LinkMessage implements Message {
  NO_START("the program has nowhere to start: %s");

  private final String template;

  LinkMessage(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
