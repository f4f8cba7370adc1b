package refal.compiler.natives;

import refal.compiler.diag.Message;

/** Faults of the Java functions on the class path. */
enum JavaMessage implements Message {
  BAD_JAVA_FUNCTION("Java method %s, declared as \"%s\": %s"),
  UNREADABLE_CLASS("cannot read the class file %s: %s");

  private final String template;

  JavaMessage(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
