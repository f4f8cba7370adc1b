package refal.runtime.link;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refal.runtime.Chain;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Intrinsic;
import refal.runtime.Ranges;
import refal.runtime.RefalFunction;
import refal.runtime.Reference;
import refal.runtime.StackSize;
import refal.runtime.Term;

/**
 * What a deep recursion has yet to do, kept on the heap. Every collection walks the whole of a
 * thread's stack, but leaves old arrays alone.
 *
 * <p>The pending calls count against the size of the stack, at about what their frames would take.
 */
public final class PendingCalls extends Reference {
  /** How deep a recursion goes on the stack. That is all the frames that a report can show. */
  public static final int STACK_DEPTH = 1023;

  private static final int FIRST_CHUNK = 64;
  private static final int CHUNK = 1 << 14;
  private static final int FRAME_BYTES = 24;
  private static final int VALUE_BYTES = 8;

  /** A run ends after so many calls, so that the limit is looked at even if they save nothing. */
  private static final int LONGEST_RUN = 127;

  private static final long LIMIT = StackSize.onHeap();

  private final ArrayDeque<@Nullable Term[]> below = new ArrayDeque<>();
  private final IndexStack indexes = new IndexStack();
  private final Chain chain = new Chain();

  private @Nullable Term[] top = new Term[FIRST_CHUNK];
  private @Nullable Term @Nullable [] spare;
  private int filled;
  private long bytes;

  // Most recursions go on in one place, so the last calls with the same one are only counted.
  private Term place = Int.of(0);
  private int repeats;

  private PendingCalls() {}

  /** How many more levels may take the stack, inside a call that had so many. */
  @RefalFunction(value = "Deeper s = s", pure = true)
  public static Term deeper(Term levels) {
    return levels.lo == 0 ? levels : Int.of(levels.lo - 1L);
  }

  @RefalFunction("Begin = s")
  public static Term begin() {
    return new PendingCalls();
  }

  /** Keeps a value for the call that is suspended next. */
  @RefalFunction("Save s t =")
  public static void save(Term calls, Term value) {
    PendingCalls pending = (PendingCalls) calls;
    pending.push(value);
    pending.bytes += VALUE_BYTES;
  }

  /** The same for a value that is nearly always one term. */
  @RefalFunction("SaveSpread s n =")
  public static void saveSpread(Term calls, Term value) {
    save(calls, value);
  }

  /** The same for an expression, which generated code passes to {@link #saveRange} unbuilt. */
  @Intrinsic(Intrinsic.Kind.SAVE_RANGE)
  @RefalFunction("SaveAll s e =")
  public static void saveAll(Term calls, Expr value) {
    saveRange(calls, value, 0, value.size);
  }

  public static void saveRange(Term calls, Term base, int from, int to) {
    PendingCalls pending = (PendingCalls) calls;
    save(calls, base);
    pending.indexes.push(to);
    pending.indexes.push(from);
    pending.bytes += 2 * Integer.BYTES;
  }

  /** Notes where to go on when the next call has ended. */
  @RefalFunction("Suspend s s =")
  public static void suspend(Term calls, Term place) {
    PendingCalls pending = (PendingCalls) calls;
    if (place.lo != pending.place.lo || pending.repeats == LONGEST_RUN) {
      pending.beginRun(place);
    }
    pending.repeats++;
    pending.bytes += FRAME_BYTES;
  }

  /** The place of the last suspended call, or 0 if there is none. */
  @RefalFunction("Resume s = s")
  public static Term resume(Term calls) {
    PendingCalls pending = (PendingCalls) calls;
    Term place = pending.place;
    if (pending.repeats > 0) {
      pending.bytes -= FRAME_BYTES;
      if (--pending.repeats == 0) {
        pending.endRun();
      }
    }
    return place;
  }

  /** The last value that was saved. */
  @RefalFunction("Restore s = t")
  public static Term restore(Term calls) {
    PendingCalls pending = (PendingCalls) calls;
    pending.bytes -= VALUE_BYTES;
    return pending.pop();
  }

  @RefalFunction("RestoreSpread s = n")
  public static Term restoreSpread(Term calls) {
    return restore(calls);
  }

  @Intrinsic(Intrinsic.Kind.RESTORE_RANGE)
  @RefalFunction("RestoreAll s = e")
  public static Expr restoreAll(Term calls) {
    return Ranges.slice(restore(calls), restoreIndex(calls), restoreIndex(calls));
  }

  /** The start of the range whose base was just restored, and then its end. */
  public static int restoreIndex(Term calls) {
    PendingCalls pending = (PendingCalls) calls;
    pending.bytes -= Integer.BYTES;
    return pending.indexes.pop();
  }

  /** Two values side by side, of which one is likely the brackets that were made last. */
  @RefalFunction("Link2 s (n) (n) = e")
  public static Expr link(Term calls, Term first, Term second) {
    return ((PendingCalls) calls).chain.link(first, second, null, null);
  }

  @RefalFunction("Link3 s (n) (n) (n) = e")
  public static Expr link(Term calls, Term first, Term second, Term third) {
    return ((PendingCalls) calls).chain.link(first, second, third, null);
  }

  @RefalFunction("Link4 s (n) (n) (n) (n) = e")
  public static Expr link(Term calls, Term first, Term second, Term third, Term last) {
    return ((PendingCalls) calls).chain.link(first, second, third, last);
  }

  /**
   * Puts the run so far aside: its place, and then its length, as a negative number, unless that is
   * one.
   */
  private void beginRun(Term next) {
    checkLimit();
    push(place);
    if (repeats != 1) {
      push(Int.of(-1L - repeats));
    }
    place = next;
    repeats = 0;
  }

  private void endRun() {
    Term last = pop();
    repeats = last.lo < 0 ? -1 - last.lo : 1;
    place = last.lo < 0 ? pop() : last;
  }

  private void push(Term value) {
    if (filled == top.length) {
      grow();
    }
    top[filled++] = value;
  }

  private void grow() {
    checkLimit();
    if (filled < CHUNK) {
      top = Arrays.copyOf(top, 4 * filled);
      return;
    }
    below.push(top);
    top = spare == null ? new Term[CHUNK] : spare;
    spare = null;
    filled = 0;
  }

  private void checkLimit() {
    if (bytes > LIMIT) {
      throw new StackOverflowError();
    }
  }

  private Term pop() {
    if (filled == 0) {
      spare = top;
      top = below.pop();
      filled = CHUNK;
    }
    Term value = Objects.requireNonNull(top[--filled]);
    top[filled] = null;
    return value;
  }

  @Override
  public String name() {
    return "PendingCalls";
  }
}
