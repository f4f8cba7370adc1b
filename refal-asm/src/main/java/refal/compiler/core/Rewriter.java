package refal.compiler.core;

import java.util.ArrayList;
import java.util.List;
import refal.compiler.diag.Position;

/** Copies a tree, leaving its patterns as they are. An override calls super to go deeper. */
public abstract class Rewriter {
  public Definition definition(Definition function) {
    return function.withSentences(sentences(function.sentences()));
  }

  public Program program(Program program) {
    List<Definition> rewritten = new ArrayList<>();
    for (Definition function : program.definitions()) {
      rewritten.add(definition(function));
    }
    return program.with(rewritten);
  }

  public List<Sentence> sentences(List<Sentence> sentences) {
    List<Sentence> rewritten = new ArrayList<>(sentences.size());
    for (Sentence sentence : sentences) {
      rewritten.add(sentence(sentence));
    }
    return rewritten;
  }

  public Sentence sentence(Sentence sentence) {
    return sentence.withRest(path(sentence.rest()));
  }

  /** A path whose value is used on the spot. All other paths give the value of the one around. */
  public Path source(Path source) {
    return path(source);
  }

  public Path path(Path path) {
    if (path instanceof Path.Result result) {
      return new Path.Result(items(result.items()), position(result.position()));
    }
    if (path instanceof Path.Choice choice) {
      return new Path.Choice(source(choice.source()), sentences(choice.sentences()));
    }
    if (path instanceof Path.RightSide side) {
      return new Path.RightSide(path(side.rest()));
    }
    if (path instanceof Path.Assign assign) {
      return new Path.Assign(source(assign.source()), assign.hard(), path(assign.rest()));
    }
    if (path instanceof Path.Search search) {
      return new Path.Search(
          source(search.start()), source(search.step()), search.hard(), path(search.rest()));
    }
    if (path instanceof Path.Alternatives alternatives) {
      List<Path> paths = new ArrayList<>();
      for (Path alternative : alternatives.paths()) {
        paths.add(path(alternative));
      }
      return new Path.Alternatives(paths);
    }
    if (path instanceof Path.Not not) {
      return new Path.Not(source(not.source()), path(not.rest()));
    }
    if (path instanceof Path.Fence fence) {
      return new Path.Fence(path(fence.rest()));
    }
    if (path instanceof Path.Cut cut) {
      return new Path.Cut(path(cut.rest()));
    }
    if (path instanceof Path.Raise raise) {
      return new Path.Raise(source(raise.source()));
    }
    if (path instanceof Path.Trap trap) {
      return new Path.Trap(path(trap.source()), sentences(trap.handlers()));
    }
    if (path instanceof Path.NoMatch error) {
      return new Path.NoMatch(
          error.function(), items(error.argument()), position(error.position()));
    }
    if (path instanceof Path.UnexpectedFail error) {
      List<Item> unmatched = error.unmatched();
      return new Path.UnexpectedFail(
          error.function(),
          unmatched == null ? null : items(unmatched),
          position(error.position()));
    }
    if (path instanceof Path.Fail) {
      return path;
    }
    throw Nodes.unhandled(path);
  }

  /** That of a result, a call or an error. */
  public Position position(Position position) {
    return position;
  }

  public List<Item> items(List<Item> items) {
    List<Item> rewritten = new ArrayList<>(items.size());
    for (Item item : items) {
      rewritten.add(item(item));
    }
    return rewritten;
  }

  public Item item(Item item) {
    if (item instanceof Item.Brackets brackets) {
      return new Item.Brackets(items(brackets.content()));
    }
    if (item instanceof Item.Call call) {
      return new Item.Call(call.function(), items(call.argument()), position(call.position()));
    }
    if (item instanceof Item.Apply apply) {
      return new Item.Apply(items(apply.content()), position(apply.position()));
    }
    if (item instanceof Item.Tagged tagged) {
      return new Item.Tagged(tagged.tag(), items(tagged.content()));
    }
    if (item instanceof Item.Block block) {
      return new Item.Block(source(block.source()));
    }
    if (item instanceof Variable
        || item instanceof Item.Literal
        || item instanceof Item.Symbol
        || item instanceof Item.Closure) {
      return item;
    }
    throw Nodes.unhandled(item);
  }
}
