package refal.compiler.core;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * The sentences of a function. They never change, so they remember what analyses found in them:
 * every pass asks the same questions, and leaves most functions as they were.
 */
final class Body extends AbstractList<Sentence> implements RandomAccess {
  private final Sentence[] sentences;
  final Facts facts = new Facts();

  private Body(List<Sentence> sentences) {
    this.sentences = sentences.toArray(new Sentence[0]);
  }

  static Body of(List<Sentence> sentences) {
    return sentences instanceof Body body ? body : new Body(sentences);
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
