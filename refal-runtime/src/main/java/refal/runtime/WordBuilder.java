package refal.runtime;

import org.jspecify.annotations.Nullable;

/** Makes words from characters. A word that was made lately is found without making its text. */
@Internal
public final class WordBuilder {
  private static final int LONGEST_REMEMBERED = 64;

  /** {@link Word#of} decides identity. This only caches it, so a race on it is harmless. */
  private static final @Nullable Word[] RECENT = new Word[1024];

  private final StringBuilder text = new StringBuilder();
  private int hash;

  public void add(char c) {
    text.append(c);
    hash = 31 * hash + c;
  }

  public int length() {
    return text.length();
  }

  /** The word of the first characters of an expression, none of which needs a surrogate pair. */
  public static Word wordOf(Expr chars, int length) {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + chars.left(i).lo;
    }
    Word word = recent(hash);
    if (word != null && word.text().length() == length && startsWith(chars, word.text())) {
      return word;
    }
    char[] text = new char[length];
    for (int i = 0; i < length; i++) {
      text[i] = (char) chars.left(i).lo;
    }
    return remembered(new String(text));
  }

  private static boolean startsWith(Expr chars, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (chars.left(i).lo != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static int slotOf(int hash) {
    return (hash ^ hash >>> 10) & (RECENT.length - 1);
  }

  private static @Nullable Word recent(int hash) {
    Word word = RECENT[slotOf(hash)];
    return word != null && word.lo == hash ? word : null;
  }

  private static Word remembered(String text) {
    Word word = Word.of(text);
    RECENT[slotOf(word.lo)] = text.length() <= LONGEST_REMEMBERED ? word : null;
    return word;
  }

  /** Gives the word, and starts another. */
  public Word take() {
    Word word = recent(hash);
    if (word == null || !word.text().contentEquals(text)) {
      word = remembered(text.toString());
    }
    text.setLength(0);
    hash = 0;
    return word;
  }
}
