package refal.compiler.analysis;

import java.util.ArrayList;
import java.util.List;
import refal.compiler.core.Item;
import refal.compiler.core.Path;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Sentence;
import refal.compiler.core.Walker;

/** Finds and replaces the result expressions that give a path its value. */
public final class Results extends Rewriter {
  /** What to put in place of a result. */
  public interface Replacement {
    Path of(Path.Result result);
  }

  private final Replacement replacement;

  private Results(Replacement replacement) {
    this.replacement = replacement;
  }

  public static List<Sentence> replace(List<Sentence> sentences, Replacement replacement) {
    return new Results(replacement).sentences(sentences);
  }

  public static Path replace(Path path, Replacement replacement) {
    return new Results(replacement).path(path);
  }

  public static List<Path.Result> of(List<Sentence> sentences) {
    return of(new Path.Choice(new Path.Fail(), sentences));
  }

  public static List<Path.Result> of(Path path) {
    List<Path.Result> found = new ArrayList<>();
    new Walker() {
      @Override
      public void source(Path source) {}

      @Override
      public void items(List<Item> items) {}

      @Override
      public void path(Path inner) {
        if (inner instanceof Path.Trap trap) {
          path(trap.source());
        }
        if (!(inner instanceof Path.Result result)) {
          super.path(inner);
        } else if (result.items().size() == 1
            && result.items().get(0) instanceof Item.Block block) {
          path(block.source());
        } else {
          found.add(result);
        }
      }
    }.path(path);
    return found;
  }

  @Override
  public Path source(Path source) {
    return source;
  }

  @Override
  public Path path(Path path) {
    if (!(path instanceof Path.Result result)) {
      return super.path(path);
    }
    if (result.items().size() == 1 && result.items().get(0) instanceof Item.Block block) {
      return new Path.Result(List.of(new Item.Block(path(block.source()))), result.position());
    }
    return replacement.of(result);
  }
}
