package refal.runtime;

/**
 * Spare room in an array. A slot is written once: the first expression to grow into it claims it.
 * An array with spare room names, in its first slot, the only thread that may claim, so claiming
 * needs no atomic instruction.
 */
final class Margin extends Term {
  /** Saves making one for each array. It is immutable, so threads may race on this field. */
  private static Margin latest = new Margin();

  private final Thread owner = Thread.currentThread();

  private Margin() {}

  /** An array with {@code capacity} free slots, from index 1. */
  static Term[] newArray(int capacity) {
    Term[] array = new Term[capacity + 1];
    Margin margin = latest;
    if (margin.owner != Thread.currentThread()) {
      margin = new Margin();
      latest = margin;
    }
    array[0] = margin;
    return array;
  }

  /** Makes a slot hold a term, if it already does or is ours to claim. */
  @SuppressWarnings("ReferenceEquality")
  static boolean claim(Term[] array, int index, Term term) {
    if (index < 0 || index >= array.length) {
      return false;
    }
    Term present = array[index];
    if (present == null && ((Margin) array[0]).owner == Thread.currentThread()) {
      array[index] = term;
      return true;
    }
    return present == term;
  }

  /** Whether the slot exists, so that a failed claim means that another expression has it. */
  static boolean isContested(Term[] array, int index) {
    return index >= 0 && index < array.length && !(array[index] instanceof Margin);
  }
}
