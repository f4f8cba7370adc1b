package refal.compiler.core;

import java.util.Arrays;
import java.util.function.Function;

/** What analyses have found in something that never changes. */
final class Facts {
  /** A kind and its fact by turns, so that a search touches no other object. */
  private volatile Object[] known = {};

  /** Threads that race here may lose a fact, which is then found again. */
  <S, T> T get(Class<T> kind, S subject, Function<? super S, T> analysis) {
    Object[] pairs = known;
    for (int i = 0; i < pairs.length; i += 2) {
      if (kind.equals(pairs[i])) {
        return kind.cast(pairs[i + 1]);
      }
    }
    T found = analysis.apply(subject);
    pairs = known;
    pairs = Arrays.copyOf(pairs, pairs.length + 2);
    pairs[pairs.length - 2] = kind;
    pairs[pairs.length - 1] = found;
    known = pairs;
    return found;
  }
}
