package refal.runtime.link;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.runtime.Function;
import refal.runtime.Reference;
import refal.runtime.Word;

/** Functions by name, as one symbol: what {@code Mu} searches. */
public final class FunctionTable extends Reference {
  private final Map<Word, Function> functions;

  FunctionTable(Map<Word, Function> functions) {
    this.functions = functions;
  }

  public @Nullable Function find(Word name) {
    return functions.get(name);
  }

  public Set<Word> names() {
    return Collections.unmodifiableSet(functions.keySet());
  }

  @Override
  public String name() {
    return "Functions";
  }
}
