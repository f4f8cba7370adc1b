package refal.compiler.core;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;

/**
 * The sentences of a function. They never change, so they remember what analyses found in them:
 * every pass asks the same questions, and leaves most functions as they were.
 */
final class Body extends AbstractList<Sentence> implements RandomAccess {
  private final Sentence[] sentences;
  private volatile Object[] facts = {};

  private Body(List<Sentence> sentences) {
    this.sentences = sentences.toArray(new Sentence[0]);
  }

  static Body of(List<Sentence> sentences) {
    return sentences instanceof Body body ? body : new Body(sentences);
  }

  /** Threads that race here may lose a fact, which is then found again. */
  <T> T fact(Class<T> kind, Function<List<Sentence>, T> analysis) {
    for (Object known : facts) {
      if (kind.isInstance(known)) {
        return kind.cast(known);
      }
    }
    T found = analysis.apply(this);
    Object[] known = facts;
    Object[] more = Arrays.copyOf(known, known.length + 1);
    more[known.length] = found;
    facts = more;
    return found;
  }

  @Override
  public Sentence get(int index) {
    return sentences[index];
  }

  @Override
  public int size() {
    return sentences.length;
  }
}
