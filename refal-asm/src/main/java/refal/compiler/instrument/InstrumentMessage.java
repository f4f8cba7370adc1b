package refal.compiler.instrument;

import refal.compiler.diag.Message;

/** What can be wrong with a request for a debugging aid. */
enum InstrumentMessage implements Message {
  NOTHING_TO_TRACE("--trace names %s, but the program defines no such function%s");

  private final String template;

  InstrumentMessage(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
