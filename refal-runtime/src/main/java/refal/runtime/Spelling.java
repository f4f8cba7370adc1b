package refal.runtime;

/** Spells expressions as a program would. */
@Internal
public final class Spelling {
  private Spelling() {}

  public static String of(Expr value) {
    StringBuilder text = new StringBuilder();
    for (Term term : value) {
      text.append(text.length() == 0 ? "" : " ");
      text.append(term instanceof Expr inner ? "(" + of(inner) + ")" : term);
    }
    return text.toString();
  }
}
