package refal.compiler.refal5;

import java.util.List;
import refal.compiler.diag.Message;
import refal.compiler.diag.Position;
import refal.compiler.lex.LexMessage;
import refal.compiler.lex.SourceLimits;
import refal.compiler.refal5.Syntax.Identifier;
import refal.compiler.refal5.Token.Kind;

/** The parser's place in the tokens of a file, and what it needs to recover from an error. */
final class Tokens {
  /** Abandons a sentence or a declaration whose error has been reported. */
  static final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    SyntaxError() {
      super(null, null, false, false);
    }
  }

  private final SourceCursor source;
  private final List<Token> tokens;
  private final boolean lacksBrace;
  private int index;
  private int depth;
  private int errors;

  Tokens(SourceCursor source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
    int open = 0;
    for (Token token : tokens) {
      if (token.kind() == Kind.OPEN_BRACE) {
        open++;
      } else if (token.kind() == Kind.CLOSE_BRACE && open > 0) {
        open--;
      }
    }
    this.lacksBrace = open > 0;
  }

  boolean isSimple() {
    return source.simple;
  }

  Token peek() {
    return tokens.get(index);
  }

  Token peekSecond() {
    return tokens.get(Math.min(index + 1, tokens.size() - 1));
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  Token next() {
    return at(Kind.END) ? peek() : tokens.get(index++);
  }

  boolean accept(Kind kind) {
    if (!at(kind)) {
      return false;
    }
    index++;
    return true;
  }

  Token expect(Kind kind, String what) {
    if (!at(kind)) {
      throw expected(what);
    }
    return next();
  }

  Position position(Token token) {
    return source.file.position(token.offset());
  }

  Identifier identifier(Token token) {
    return new Identifier(token.text(), position(token));
  }

  boolean isInFirstColumn(Token token) {
    return token.offset() == 0 || source.text.charAt(token.offset() - 1) == '\n';
  }

  /** Whether the next token looks like the start of a function's definition. */
  boolean atDefinition() {
    return at(Kind.NAME) && peekSecond().kind() == Kind.OPEN_BRACE;
  }

  /**
   * Whether no body can go on here. A name and a brace may be a word and a nested function, so they
   * count only at the margin of a file that is short of closing braces.
   */
  boolean atTopLevel() {
    return at(Kind.END)
        || at(Kind.DIRECTIVE)
        || (lacksBrace && atDefinition() && isInFirstColumn(peek()));
  }

  /** Notes an extension of Refal-5λ, which is an error after {@code *$CLASSIC}. */
  void extension(Token token, String what) {
    if (token.classic()) {
      report(token, Refal5Message.NOT_CLASSIC, what);
    }
  }

  /** Counts an opening bracket against the limit. Too deep a one abandons the whole file. */
  void enter(Token bracket) {
    if (++depth > SourceLimits.NESTING) {
      SyntaxError error = error(bracket, LexMessage.NESTED_TOO_DEEPLY, SourceLimits.NESTING);
      index = tokens.size() - 1;
      throw error;
    }
  }

  void leave() {
    depth--;
  }

  int depth() {
    return depth;
  }

  /** Goes back to the nesting depth of the construct that caught an error. */
  void unwindTo(int outerDepth) {
    depth = outerDepth;
  }

  /** How many sentences and declarations have been abandoned so far. */
  int errorCount() {
    return errors;
  }

  void report(Token token, Message kind, Object... arguments) {
    source.report(token.offset(), kind, arguments);
  }

  SyntaxError expected(String what) {
    return error(peek(), Refal5Message.EXPECTED, what, peek().describe());
  }

  /** Reports an error, unless the parser stopped at what the lexer has reported already. */
  SyntaxError error(Token token, Message kind, Object... arguments) {
    if (!at(Kind.INVALID) && !(at(Kind.END) && source.endsInsideToken)) {
      report(token, kind, arguments);
    }
    return silentError();
  }

  /** For what is only the echo of an earlier error. */
  SyntaxError silentError() {
    errors++;
    return new SyntaxError();
  }
}
