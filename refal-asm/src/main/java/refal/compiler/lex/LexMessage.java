package refal.compiler.lex;

import refal.compiler.diag.Message;

/** The faults that a source can have in any dialect. */
public enum LexMessage implements Message {
  UNEXPECTED_CHARACTER("unexpected character %s"),
  TYPOGRAPHIC_QUOTE("%s is a typographic quote; write %s instead"),
  TYPOGRAPHIC_DASH("%s is a typographic dash; write - instead"),
  ODD_SPACE("%s is %s; write an ordinary space instead"),
  LOOK_ALIKE("%s is a Cyrillic letter that looks like the Latin %s; names use Latin letters"),
  FOREIGN_LETTER("%s cannot be part of a name; names use Latin letters, digits and _"),
  LEGACY_LITERAL(
      "this literal is not UTF-8, so the file is probably in a legacy code page; name it with"
          + " --encoding, such as --encoding=CP1251, CP866 or KOI8-R"),
  WRONG_DIALECT("this file looks like %s, but is being read as %s; rename it or use --dialect=%s"),
  NESTED_TOO_DEEPLY("brackets are nested more than %s deep, which is the limit for a source text"),
  NUMBER_TOO_LONG("this number has more than %s digits, which is the limit for a source text");

  private final String template;

  LexMessage(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }

  @Override
  public boolean isWarning() {
    return this == LEGACY_LITERAL;
  }
}
