package refal.runtime.lib.refal5;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import refal.runtime.Expr;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.exec.Instance;
import refal.runtime.io.Encoding;
import refal.runtime.io.StandardStreams;

/** The store against the one list that a program believes it to be. */
class BuriedStoreTest {
  private final List<String> model = new ArrayList<>();

  @Property(tries = 100, seed = "1")
  void behavesAsOneListNewestFirst(@ForAll long seed) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    StandardStreams streams =
        new StandardStreams(InputStream.nullInputStream(), nowhere, nowhere, Encoding.UTF8);
    Instance previous = Instance.makeCurrent(new Instance(List.of(), streams, null));
    try {
      Random random = new Random(seed);
      for (int step = 0; step < 200; step++) {
        act(random);
      }
      assertEquals(Expr.of(model.stream().map(Expr::chars).toList()), BuriedStore.digAll());
      assertEquals(Expr.EMPTY, BuriedStore.digAll());
    } finally {
      model.clear();
      Instance.makeCurrent(previous);
    }
  }

  private void act(Random random) {
    String name = text(random);
    String added = text(random);
    String entry = name + "=" + added;
    Expr key = Expr.chars(name);
    Term packed = random.nextBoolean() ? Spread.pack(Expr.chars(added)) : null;
    int found = indexOf(name);
    Expr value = Expr.chars(found < 0 ? "" : model.get(found).substring(name.length() + 1));
    switch (random.nextInt(4)) {
      case 0 -> {
        if (packed == null) {
          BuriedStore.bury(Expr.chars(entry));
        } else {
          BuriedStore.buryPacked(key, packed);
        }
        model.add(0, entry);
      }
      case 1 -> {
        if (packed == null) {
          BuriedStore.replace(Expr.chars(entry));
        } else {
          BuriedStore.replacePacked(key, packed);
        }
        int old = indexOf(entry.substring(0, entry.indexOf('=')));
        if (old < 0) {
          model.add(0, entry);
        } else {
          model.set(old, entry);
        }
      }
      case 2 ->
          assertEquals(
              value,
              packed == null ? BuriedStore.copy(key) : Spread.unpack(BuriedStore.copyPacked(key)));
      default -> {
        assertEquals(
            value,
            packed == null ? BuriedStore.dig(key) : Spread.unpack(BuriedStore.digPacked(key)));
        if (found >= 0) {
          model.remove(found);
        }
      }
    }
  }

  private int indexOf(String name) {
    for (int i = 0; i < model.size(); i++) {
      if (model.get(i).startsWith(name + "=")) {
        return i;
      }
    }
    return -1;
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int length = random.nextInt(4); length > 0; length--) {
      text.append("ab=".charAt(random.nextInt(3)));
    }
    return text.toString();
  }
}
