package refal.runtime.lib.refal5;

import java.util.TreeMap;
import refal.runtime.Char;
import refal.runtime.Equality;
import refal.runtime.Expr;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.exec.Instance;
import refal.runtime.exec.StateKey;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.Values;
import refal.runtime.lib.refal5.KeyTable.Entry;
import refal.runtime.lib.refal5.KeyTable.Stack;

/**
 * The buried store. A program sees one list of {@code key '=' value} expressions, newest first; it
 * is kept as a stack of values for each key, where a key ends at the first {@code '='}.
 */
public final class BuriedStore {
  private static final StateKey<BuriedStore> STORE =
      new StateKey<>() {
        @Override
        protected BuriedStore create(Instance instance) {
          return new BuriedStore();
        }
      };

  private KeyTable stacks = new KeyTable();
  private long burials;

  private BuriedStore() {}

  @RefalFunction("Br e '=' n =")
  public static void buryPacked(Expr name, Term value) {
    STORE.get().put(name, value, true, false);
  }

  @RefalFunction("Br e '=' e =")
  public static void bury(Expr name, Expr value) {
    STORE.get().put(name, value, false, false);
  }

  @RefalFunction("Br e =")
  public static void bury(Expr entry) {
    int end = requiredKeyLength("Br", entry);
    bury(entry.slice(0, end), entry.slice(end + 1, entry.length()));
  }

  @RefalFunction("Rp e '=' n =")
  public static void replacePacked(Expr name, Term value) {
    STORE.get().put(name, value, true, true);
  }

  @RefalFunction("Rp e '=' e =")
  public static void replace(Expr name, Expr value) {
    STORE.get().put(name, value, false, true);
  }

  @RefalFunction("Rp e =")
  public static void replace(Expr entry) {
    int end = requiredKeyLength("Rp", entry);
    replace(entry.slice(0, end), entry.slice(end + 1, entry.length()));
  }

  @Intrinsic(Intrinsic.Kind.PACKED)
  @RefalFunction("Dg e = n")
  public static Term digPacked(Expr name) {
    return STORE.get().find(name, true, true);
  }

  @RefalFunction("Dg e = e")
  public static Expr dig(Expr name) {
    return (Expr) STORE.get().find(name, false, true);
  }

  @Intrinsic(Intrinsic.Kind.PACKED)
  @RefalFunction("Cp e = n")
  public static Term copyPacked(Expr name) {
    return STORE.get().find(name, true, false);
  }

  @RefalFunction("Cp e = e")
  public static Expr copy(Expr name) {
    return (Expr) STORE.get().find(name, false, false);
  }

  @RefalFunction("Dgall = e")
  public static Expr digAll() {
    BuriedStore store = STORE.get();
    TreeMap<Long, Expr> byAge = new TreeMap<>();
    for (Stack stack : store.stacks.all()) {
      for (Entry entry = stack.newest; entry != null; entry = entry.older) {
        byAge.put(entry.serial, joined(stack.key, entry.terms()));
      }
    }
    store.stacks = new KeyTable();
    return Expr.of(byAge.descendingMap().values());
  }

  private void put(Expr name, Term value, boolean isPacked, boolean replaces) {
    Stack stack = stacks.recent(name);
    if (stack == null) {
      int end = keyLength(name);
      stack = stacks.findOrAdd(name.slice(0, end));
      if (end < name.length()) {
        Expr terms = isPacked ? Spread.unpack(value) : (Expr) value;
        value = joined(name.slice(end + 1, name.length()), terms);
        isPacked = false;
      }
    }
    Entry entry = stack.newest;
    if (!replaces || entry == null) {
      entry = stack.spare == null ? new Entry() : stack.spare;
      entry.serial = burials++;
      entry.older = stack.newest;
      stack.spare = null;
      stack.newest = entry;
    }
    entry.value = value;
    entry.isPacked = isPacked;
  }

  private Term find(Expr name, boolean packed, boolean remove) {
    Stack stack = stacks.recent(name);
    if (stack == null) {
      int end = keyLength(name);
      stack = stacks.find(name.slice(0, end));
      if (stack != null && end < name.length()) {
        return given(findWithin(stack, name.slice(end + 1, name.length()), remove), packed);
      }
    }
    Entry entry = stack == null ? null : stack.newest;
    if (stack == null || entry == null) {
      return given(Expr.EMPTY, packed);
    }
    Term value = packed && entry.isPacked ? entry.value : given(entry.terms(), packed);
    if (remove) {
      stack.newest = entry.older;
      stack.spare = entry;
      entry.value = Expr.EMPTY;
      entry.older = null;
    }
    return value;
  }

  private static Term given(Expr value, boolean packed) {
    return packed ? Spread.pack(value) : value;
  }

  /** A name that holds an {@code '='} goes on into the value. */
  private static Expr findWithin(Stack stack, Expr name, boolean remove) {
    Entry newer = null;
    Entry entry = stack.newest;
    while (entry != null && !isNamed(entry.terms(), name)) {
      newer = entry;
      entry = entry.older;
    }
    if (entry == null) {
      return Expr.EMPTY;
    } else if (remove && newer == null) {
      stack.newest = entry.older;
    } else if (remove && newer != null) {
      newer.older = entry.older;
    }
    return entry.terms().trim(name.length() + 1, 0);
  }

  private static Expr joined(Expr name, Expr value) {
    return name.append(Char.of('=')).concat(value);
  }

  private static boolean isNamed(Expr whole, Expr name) {
    return Values.codeAt(whole, name.length()) == '='
        && Equality.ofRanges(whole, 0, name, 0, name.length());
  }

  private static int requiredKeyLength(String function, Expr entry) {
    int end = keyLength(entry);
    if (end == entry.length()) {
      throw Errors.noMatch(function, entry);
    }
    return end;
  }

  private static int keyLength(Expr terms) {
    int end = 0;
    while (end < terms.length() && Values.codeAt(terms, end) != '=') {
      end++;
    }
    return end;
  }
}
