package refal.compiler.plus;

import refal.compiler.diag.Message;

/** The faults that only a Refal Plus source can have. */
enum PlusMessage implements Message {
  UNCLOSED_COMMENT("this comment has no closing */"),
  UNCLOSED_QUOTE("this literal has no closing %s on its line"),
  UNKNOWN_ESCAPE("unknown escape; there are \\n \\t \\b \\r \\f \\\\ \\' \\\" and \\xHH"),
  UNKNOWN_KEYWORD("unknown keyword %s%s"),
  LOWER_CASE_NAME("%s is neither a name nor a variable: a name starts with a capital letter or _"),

  EXPECTED("expected %s, but found %s"),
  VARIABLE_AS_NAME("expected %s, but %s is a variable: a name starts with a capital letter or _"),
  MISSING_SEMICOLON("missing ';' here"),
  UNCLOSED_BRACKET("this %s is never closed"),
  UNOPENED_BRACKET("this %s closes nothing"),
  MATCH_AS_SOURCE("a match cannot be the source of %s; put it in \\{ }"),
  MISPLACED_CALL("a call cannot be part of %s; is a separator missing before it?"),
  LATE_IMPORT("$use must come before all declarations and definitions"),
  NOT_IN_INTERFACE("an interface holds only declarations; move this %s to the .rf file"),

  MISSING_MODULE("cannot find the module %s: there is no %s.rfi%s"),
  MISSING_INTERFACE("the module %s has no interface; declare what it exports in %s.rfi"),
  MISSING_IMPLEMENTATION("this interface declares functions, but there is no %s.rf to define them"),
  MISSING_MAIN("a module without an interface (%s.rfi) must define Main"),
  MAIN_SIGNATURE("an exported Main must be declared as $func Main = e;"),

  UNDECLARED("%s is not declared%s"),
  MISSING_IMPORT("%s is not declared; did you mean to write $use %s?"),
  NOT_EXPORTED("%s is private to the module %s; to export it, declare it in %s.rfi"),
  DECLARED_LATER("%s is used before its declaration"),
  MISSING_DECLARATION("%s has no declaration; add one above, such as $func %s e = e;"),
  MISSING_KEYWORD("this looks like the declaration of %s; put $func or $func? before it"),
  AMBIGUOUS_NAME("%s is ambiguous: the modules %s and %s both export it"),
  DUPLICATE_DECLARATION("%s is already declared"),
  CONFLICTING_DECLARATION("this declaration of %s differs from the one in the interface"),
  DUPLICATE_DEFINITION("%s is already defined"),
  MISSING_DEFINITION("%s is declared, but never defined"),
  DEFINITION_OF_IMPORT("%s belongs to the module %s; declare it here to define one of your own"),
  DEFINITION_OF_VALUE("%s is not declared as a function, so it cannot have a definition"),
  NOT_A_FUNCTION("%s is not a function; write &%s for its value"),
  REFERENCE_FORMAT("a reference needs a function that takes the format `e`, but %s takes %s"),
  CONSTANT_TOO_LARGE("this constant has more than %s terms, which is the limit"),

  UNDEFINED_VARIABLE("the variable %s has no value here%s"),
  ANONYMOUS_IN_RESULT("a variable without an index has no value, so it cannot be in a result"),
  INDEX_CLASH("%s has the same index as %s; rename one of them"),
  REPEATED_HARD_VARIABLE("the index of %s is repeated in a hard expression; to compare, use ':'"),
  SOFT_EXPRESSION("%s can have only one e- or v-variable on each level of brackets"),
  VARIABLE_IN_CONSTANT("a variable cannot be part of a constant"),
  CUT_WITHOUT_FENCE(
      "this \\! has no \\? of its own; a fence does not reach past = or into a source"),

  ARGUMENT_FORMAT("the argument has %s, but %s takes %s"),
  PATTERN_FORMAT("the pattern has %s, but %s takes %s"),
  RESULT_FORMAT("the result has %s, but %s gives %s"),
  SOURCE_FORMAT("the source has %s, but the hard expression needs %s"),
  CONDITION_FORMAT(
      "a condition must give the empty expression, but this one has %s; to drop a"
          + " value, put :: e after it"),

  UNUSED_FUNCTION("the function %s is never used"),
  UNUSED_IMPORT("nothing from the module %s is used");

  private final String template;

  PlusMessage(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }

  @Override
  public boolean isWarning() {
    return this == UNUSED_FUNCTION || this == UNUSED_IMPORT;
  }
}
