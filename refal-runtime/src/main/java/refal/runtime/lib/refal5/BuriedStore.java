package refal.runtime.lib.refal5;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import refal.runtime.Equality;
import refal.runtime.Expr;
import refal.runtime.RefalFunction;
import refal.runtime.exec.Instance;
import refal.runtime.exec.StateKey;

/**
 * The buried store. A program sees one list of {@code key '=' value} expressions, newest first; it
 * is kept as a stack for each key, where a key ends at the first {@code '='}.
 */
public final class BuriedStore {
  private static final StateKey<BuriedStore> STORE =
      new StateKey<>() {
        @Override
        protected BuriedStore create(Instance instance) {
          return new BuriedStore();
        }
      };

  private final Map<Expr, Entry> stacks = new HashMap<>();
  private long burials;

  private static final class Entry {
    final long serial;
    Expr whole;
    @Nullable Entry older;

    Entry(long serial, Expr whole) {
      this.serial = serial;
      this.whole = whole;
    }
  }

  private BuriedStore() {}

  @RefalFunction("Br e =")
  public static void bury(Expr entry) {
    STORE.get().push(requiredKey("Br", entry), entry);
  }

  @RefalFunction("Rp e =")
  public static void replace(Expr entry) {
    BuriedStore store = STORE.get();
    Expr key = requiredKey("Rp", entry);
    Entry newest = store.stacks.get(key);
    if (newest == null) {
      store.push(key, entry);
    } else {
      newest.whole = entry;
    }
  }

  @RefalFunction("Dg e = e")
  public static Expr dig(Expr name) {
    return STORE.get().find(name, true);
  }

  @RefalFunction("Cp e = e")
  public static Expr copy(Expr name) {
    return STORE.get().find(name, false);
  }

  @RefalFunction("Dgall = e")
  public static Expr digAll() {
    Map<Expr, Entry> stacks = STORE.get().stacks;
    TreeMap<Long, Expr> byAge = new TreeMap<>();
    for (Entry newest : stacks.values()) {
      for (Entry entry = newest; entry != null; entry = entry.older) {
        byAge.put(entry.serial, entry.whole);
      }
    }
    stacks.clear();
    return Expr.of(byAge.descendingMap().values());
  }

  private void push(Expr key, Expr whole) {
    Entry entry = new Entry(burials++, whole);
    entry.older = stacks.put(key, entry);
  }

  private Expr find(Expr name, boolean remove) {
    Expr key = key(name);
    Entry newer = null;
    Entry entry = stacks.get(key);
    while (entry != null && key.length() < name.length() && !isNamed(entry.whole, name)) {
      newer = entry;
      entry = entry.older;
    }
    if (entry == null) {
      return Expr.EMPTY;
    }
    if (remove) {
      if (newer != null) {
        newer.older = entry.older;
      } else if (entry.older != null) {
        stacks.put(key, entry.older);
      } else {
        stacks.remove(key);
      }
    }
    return entry.whole.slice(name.length() + 1, entry.whole.length());
  }

  private static boolean isNamed(Expr whole, Expr name) {
    return Values.codeAt(whole, name.length()) == '='
        && Equality.ofRanges(whole.store, whole.lo, name.store, name.lo, name.hi);
  }

  private static Expr requiredKey(String function, Expr entry) {
    Expr key = key(entry);
    if (key.length() == entry.length()) {
      throw Errors.noMatch(function, entry);
    }
    return key;
  }

  private static Expr key(Expr terms) {
    int end = 0;
    while (end < terms.length() && Values.codeAt(terms, end) != '=') {
      end++;
    }
    return terms.slice(0, end);
  }
}
