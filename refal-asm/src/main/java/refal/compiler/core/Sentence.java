package refal.compiler.core;

import java.util.List;
import refal.compiler.diag.Position;
import refal.runtime.RefalError;

/** A pattern and the rest of its path. {@code fromRight} is the direction {@code $r}. */
public record Sentence(List<Item> pattern, boolean fromRight, Path rest, Position position) {
  public Sentence(List<Item> pattern, Path rest, Position position) {
    this(pattern, false, rest, position);
  }

  /** The last sentence of a function or block in which no match stops the program. */
  public static Sentence noMatch(Name function, Position position) {
    List<Item> value = List.of(new Variable(Variable.Type.E, "Unmatched"));
    List<Item> error =
        List.of(
            Item.word(function.label()), Item.word(RefalError.NO_MATCH), new Item.Brackets(value));
    return new Sentence(value, new Path.Raise(new Path.Result(error, position)), position);
  }

  /** Whether this sentence is one that {@link #noMatch} makes. */
  public boolean isNoMatch() {
    return pattern.size() == 1
        && rest instanceof Path.Raise raise
        && raise.source() instanceof Path.Result error
        && error.items().size() == 3
        && Item.word(RefalError.NO_MATCH).equals(error.items().get(1))
        && error.items().get(2) instanceof Item.Brackets value
        && value.content().equals(pattern);
  }

  public Sentence withRest(Path newRest) {
    return new Sentence(pattern, fromRight, newRest, position);
  }
}
