package refal.compiler.core;

import java.util.List;
import java.util.Objects;

/** Visits every node of a tree in the order of evaluation. An override calls super to go deeper. */
public abstract class Walker {
  public void sentences(List<Sentence> sentences) {
    for (Sentence sentence : sentences) {
      sentence(sentence);
    }
  }

  public void sentence(Sentence sentence) {
    pattern(sentence.pattern());
    path(sentence.rest());
  }

  /** A pattern or a hard expression. */
  public void pattern(List<Item> pattern) {
    items(pattern);
  }

  /** A path that is evaluated at level zero, so that no right side in it reaches outside. */
  public void source(Path source) {
    path(source);
  }

  public void path(Path path) {
    if (path instanceof Path.Result result) {
      items(result.items());
    } else if (path instanceof Path.Choice choice) {
      source(choice.source());
      sentences(choice.sentences());
    } else if (path instanceof Path.RightSide side) {
      path(side.rest());
    } else if (path instanceof Path.Assign assign) {
      source(assign.source());
      pattern(assign.hard());
      path(assign.rest());
    } else if (path instanceof Path.Search search) {
      source(search.start());
      pattern(search.hard());
      path(search.rest());
      source(search.step());
    } else if (path instanceof Path.Alternatives alternatives) {
      for (Path alternative : alternatives.paths()) {
        path(alternative);
      }
    } else if (path instanceof Path.Not not) {
      source(not.source());
      path(not.rest());
    } else if (path instanceof Path.Fence fence) {
      path(fence.rest());
    } else if (path instanceof Path.Cut cut) {
      path(cut.rest());
    } else if (path instanceof Path.Raise raise) {
      source(raise.source());
    } else if (path instanceof Path.Trap trap) {
      source(trap.source());
      sentences(trap.handlers());
    } else if (path instanceof Path.NoMatch error) {
      items(error.argument());
    } else if (path instanceof Path.UnexpectedFail error) {
      items(Objects.requireNonNullElse(error.unmatched(), List.of()));
    } else if (!(path instanceof Path.Fail)) {
      throw Nodes.unhandled(path);
    }
  }

  public void items(List<Item> items) {
    for (int i = 0, size = items.size(); i < size; i++) {
      item(items.get(i));
    }
  }

  public void item(Item item) {
    if (item instanceof Variable || item instanceof Item.Literal) {
      return;
    }
    if (item instanceof Item.Brackets brackets) {
      items(brackets.content());
    } else if (item instanceof Item.Call call) {
      items(call.argument());
    } else if (item instanceof Item.Apply apply) {
      items(apply.content());
    } else if (item instanceof Item.Tagged tagged) {
      item(tagged.tag());
      items(tagged.content());
    } else if (item instanceof Item.Closure closure) {
      for (Variable variable : closure.captured()) {
        item(variable);
      }
    } else if (item instanceof Item.Block block) {
      source(block.source());
    } else if (!(item instanceof Item.Symbol)) {
      throw Nodes.unhandled(item);
    }
  }
}
