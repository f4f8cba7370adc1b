package refal.compiler.refal5;

import refal.compiler.diag.Suggestions;
/** Finds the name that a misspelt one was meant to be. */
final class Spellings {
  private Spellings() {}

  /** The candidate that {@link Suggestions} would offer, or the empty string. */
  static String nearest(String name, Iterable<String> candidates) {
    String advice = Suggestions.didYouMean(name, candidates);
    return advice.isEmpty() ? "" : advice.substring(advice.lastIndexOf(' ') + 1, advice.length() - 1);
  }
}
