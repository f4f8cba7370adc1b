package refal.runtime.lib.plus;

import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Tagged;
import refal.runtime.Term;
import refal.runtime.TermWalk;
import refal.runtime.Word;

/** Turns an expression into plain characters, as {@code ToChars} and {@code Print} do. */
abstract class Transcriber {
  /** Takes the next character. */
  abstract void put(int code);

  final void transcribe(Expr value) {
    TermWalk walk = new TermWalk(value);
    while (true) {
      Term term = walk.next();
      if (term instanceof Char c) {
        put(c.code());
      } else if (term instanceof Expr brackets) {
        put('(');
        walk.enter(brackets);
      } else if (term == null) {
        Term left = walk.leave();
        if (left == null) {
          return;
        }
        put(left instanceof Expr ? ')' : ']');
      } else if (term instanceof Word || term instanceof Int) {
        putText(term.toString());
      } else {
        putRare(term, walk);
      }
    }
  }

  private void putRare(Term term, TermWalk walk) {
    if (term instanceof Tagged tagged) {
      putText("[" + tagged.tag + " ");
      walk.enter(tagged.content);
    } else if (StringObject.is(term)) {
      for (int code : StringObject.of(term, "ToChars").codes) {
        put(code);
      }
    } else {
      putText(term.toString());
    }
  }

  private void putText(String text) {
    for (int at = 0; at < text.length(); ) {
      int code = text.codePointAt(at);
      put(code);
      at += Character.charCount(code);
    }
  }
}
