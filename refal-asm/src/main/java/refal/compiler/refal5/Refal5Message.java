package refal.compiler.refal5;

import refal.compiler.diag.Message;

/** The faults of Refal-5 and Simple Refal sources. */
enum Refal5Message implements Message {
  UNCLOSED_COMMENT("this comment is never closed; end it with */"),
  NESTED_COMMENT("a comment of Simple Refal cannot hold /*"),
  UNCLOSED_QUOTE("this quote is not closed before the end of the line"),
  BAD_ESCAPE("unknown escape sequence %s; a backslash itself is written \\\\"),
  BAD_CHARACTER_CODE("the escape sequence %s needs %s"),
  NUMBER_TOO_LARGE("this number is above %s, the largest that one symbol holds"),
  SIGNED_NUMBER("a number has no sign; write the sign as a character, as in '-' 1"),
  BAD_INDEX("a variable needs an index of letters and digits after the dot"),
  UNKNOWN_KEYWORD("unknown keyword %s%s"),
  FOREIGN_SYNTAX("%s is %s syntax; if the whole file is in that dialect, use --dialect=%s"),
  STAR_NOT_FIRST("* starts a comment only in the first column; use /* ... */ here"),
  NATIVE_INSERTION(
      "%%%% starts an insertion of C++ code, which cannot run on the JVM; write the function in"
          + " Refal, or in Java with @RefalFunction"),
  NOT_CLASSIC("classic Refal-5, which *$CLASSIC asks for, has no %s; see *$EXTENDED"),
  CROWDED_PSEUDOCOMMENT("a pseudocomment holds one directive and nothing more"),

  EXPECTED("expected %s, found %s"),
  UNCLOSED_BRACKET("this %s is never closed; expected %s before %s"),
  UNOPENED_BRACKET("this %s closes nothing"),
  NOT_IN_PATTERN("a pattern cannot hold %s"),
  MISPLACED_CARET("^ can only follow a named variable in a pattern"),

  INCLUDE_NOT_FOUND("cannot find the file %s to include; add its folder with -d"),
  DUPLICATE_FUNCTION("%s is already defined"),
  DUPLICATE_ENTRY("the entry %s is already defined in another module"),
  HOOK_AS_ENTRY("%s belongs to its module and cannot be an entry"),
  NOT_DEFINED_HERE("%s names %s, which this module does not define%s"),
  UNDEFINED_FUNCTION("undefined function %s%s"),
  UNRESOLVED_IMPORT("%s is imported, but no module of the program exports it%s"),
  AMBIGUOUS_IMPORT("%s is exported by both %s and %s"),
  UNBOUND_VARIABLE("the variable %s is not bound by any pattern before it%s"),
  ANONYMOUS_IN_RESULT("%s is anonymous, so it has no value to use in a result"),
  VARIABLE_KINDS("%s has the index of %s; rename it, or hide the other with ^"),
  REDEFINED_IN_PATTERN("%s is already bound by this pattern; ^ goes on its first occurrence"),
  BAD_TEMPLATE("a $SPEC template holds distinct named variables, and one e-variable to a level"),
  HINT_ON_OPAQUE("%s asks not to be optimised, so it takes no optimisation hint"),
  TEMPLATE_MISMATCH("this pattern does not fit the $SPEC template of %s"),

  NUL_IN_WORD("a word ends at the character with code 0, so the rest is dropped"),
  CALL_OF_WORD("this calls the word %s, not the function; write the name right after <"),
  UNUSED_FUNCTION("the function %s is never used"),
  UNUSED_IMPORT("%s is imported but never used");

  private final String template;

  Refal5Message(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }

  @Override
  public boolean isWarning() {
    return switch (this) {
      case NUL_IN_WORD, CALL_OF_WORD, UNUSED_FUNCTION, UNUSED_IMPORT -> true;
      default -> false;
    };
  }
}
