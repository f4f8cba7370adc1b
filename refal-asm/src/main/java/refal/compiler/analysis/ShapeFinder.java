package refal.compiler.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Nodes;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;

/**
 * Finds the {@link Shape} of a path's value. It never knows more than the lowering will, so that
 * the lowering can split each result by the shape.
 */
public abstract class ShapeFinder {
  private final Map<Variable, List<Item>> values = new HashMap<>();
  private int sources;

  /** The output format of a call, or null if it gives no value. The argument holds no calls. */
  protected abstract @Nullable List<Item> output(Item.Call call, List<Item> argument);

  /** What is known of a variable that was bound before the path. */
  protected List<Item> outerValue(Variable variable) {
    return List.of(variable);
  }

  /** How deep the shape of the whole path looks into brackets. That of a source does not. */
  protected int depth() {
    return 0;
  }

  /** Whether an empty value of the whole path is so rare that it may travel as a spread. */
  protected boolean isSeldomEmpty() {
    return false;
  }

  /** Whether the lowering leaves the variable's value in pieces, however many they are. */
  protected boolean staysInPieces(Variable variable) {
    return false;
  }

  /** Hears of the value of each variable, call and block. */
  protected void found(Item item, List<Item> value) {}

  /** Hears of the brackets of a value that a pattern looks into. */
  protected void opened(Item brackets) {}

  private @Nullable List<Item> ofSource(Path source) {
    sources++;
    List<Item> shape = ofPath(source);
    sources--;
    return shape;
  }

  public final @Nullable List<Item> ofSentences(List<Item> subject, List<Sentence> sentences) {
    List<Item> shape = null;
    for (Sentence sentence : sentences) {
      List<Variable> bound = new ArrayList<>();
      bind(sentence.pattern(), subject, bound);
      shape = Shape.join(shape, ofPath(sentence.rest()));
      for (Variable variable : bound) {
        values.remove(variable);
      }
    }
    return shape;
  }

  public final @Nullable List<Item> ofPath(Path path) {
    if (path instanceof Path.Result result) {
      if (result.items().size() == 1 && result.items().get(0) instanceof Item.Block block) {
        return ofPath(block.source());
      }
      List<Item> items = ofItems(result.items());
      if (items == null) {
        return null;
      } else if (items.isEmpty() && sources == 0 && isSeldomEmpty()) {
        return List.of(Variable.anonymous(Variable.Type.N));
      }
      return sources == 0 ? Shape.of(Shape.withLeadingTerms(items), depth()) : Shape.of(items);
    } else if (path instanceof Path.RightSide side) {
      return ofPath(side.rest());
    } else if (path instanceof Path.Choice choice) {
      List<Item> subject =
          choice.source() instanceof Path.Result result
              ? ofItems(result.items())
              : ofSource(choice.source());
      return subject == null ? null : ofSentences(subject, choice.sentences());
    } else if (path instanceof Path.Assign assign) {
      return ofPath(assign.source()) == null ? null : ofPath(assign.rest());
    } else if (path instanceof Path.Search search) {
      ofPath(search.start());
      ofPath(search.step());
      return ofPath(search.rest());
    } else if (path instanceof Path.Alternatives alternatives) {
      List<Item> shape = null;
      for (Path alternative : alternatives.paths()) {
        shape = Shape.join(shape, ofPath(alternative));
      }
      return shape;
    } else if (path instanceof Path.Not not) {
      ofPath(not.source());
      return ofPath(not.rest());
    } else if (path instanceof Path.Fence fence) {
      return ofPath(fence.rest());
    } else if (path instanceof Path.Cut cut) {
      return ofPath(cut.rest());
    } else if (path instanceof Path.Trap trap) {
      List<Item> normal = ofPath(trap.source());
      return Shape.join(normal, ofSentences(Signature.anyExpression(), trap.handlers()));
    } else if (path instanceof Path.Raise raise) {
      ofPath(raise.source());
    } else if (!(path instanceof Path.Fail
        || path instanceof Path.NoMatch
        || path instanceof Path.UnexpectedFail)) {
      throw Nodes.unhandled(path);
    }
    return null;
  }

  /** The items with each call replaced by its output format, or null if one gives no value. */
  public final @Nullable List<Item> ofItems(List<Item> items) {
    List<Item> pieces = new ArrayList<>(items.size());
    for (Item item : items) {
      List<Item> value = ofItem(item);
      if (value == null) {
        return null;
      }
      found(item, value);
      pieces.addAll(value);
    }
    return pieces;
  }

  private @Nullable List<Item> ofItem(Item item) {
    List<Item> content = Items.content(item);
    if (content != null) {
      List<Item> inside = ofItems(content);
      return inside == null ? null : List.of(Items.withContent(item, inside));
    } else if (item instanceof Variable variable) {
      List<Item> value = values.get(variable);
      return value == null ? outerValue(variable) : value;
    } else if (item instanceof Item.Call call) {
      List<Item> argument = ofItems(call.argument());
      return argument == null ? null : output(call, argument);
    } else if (item instanceof Item.Apply apply) {
      return ofItems(apply.content()) == null ? null : Signature.anyExpression();
    }
    return item instanceof Item.Block block ? ofSource(block.source()) : List.of(item);
  }

  /** Matches a value only so that {@link #opened} hears of it. */
  public final void offer(List<Item> subject, List<Item> pattern) {
    List<Variable> bound = new ArrayList<>();
    bind(pattern, subject, bound);
    bound.forEach(values::remove);
  }

  /** Notes what is known of the value of each variable that a pattern is sure to bind. */
  private void bind(List<Item> pattern, List<Item> subject, List<Variable> bound) {
    int left = Math.min(Shape.leftRun(pattern), Shape.leftRun(subject));
    int right = Math.min(Shape.rightRun(pattern), Shape.rightRun(subject));
    right = Math.min(right, Math.min(pattern.size(), subject.size()) - left);
    for (int i = -right; i < left; i++) {
      Item wanted = pattern.get(i < 0 ? pattern.size() + i : i);
      Item given = subject.get(i < 0 ? subject.size() + i : i);
      if (wanted instanceof Item.Brackets inner && given instanceof Item.Brackets brackets) {
        opened(given);
        bind(inner.content(), brackets.content(), bound);
      } else if (given instanceof Item.Brackets && Items.is(wanted, Variable.Type.T)) {
        keepPieces((Variable) wanted, List.of(given), bound);
      }
    }
    List<Item> middle = subject.subList(left, subject.size() - right);
    if (pattern.size() == left + 1 + right
        && pattern.get(left) instanceof Variable variable
        && variable.type() == Variable.Type.E) {
      keepPieces(variable, middle, bound);
    }
  }

  private void keepPieces(Variable variable, List<Item> value, List<Variable> bound) {
    if (values.containsKey(variable) || isCompared(variable)) {
      return;
    }
    if (value.size() <= Formats.LONGEST_END && staysInPieces(variable)) {
      values.put(variable, value);
    } else if (value.size() <= 1) {
      boolean brackets = value.size() == 1 && Items.content(value.get(0)) != null;
      values.put(variable, brackets ? List.of(Variable.anonymous(Variable.Type.T)) : value);
    }
    bound.add(variable);
  }

  /** Whether a variable stands in more than one place of the function's patterns. */
  protected abstract boolean isCompared(Variable variable);
}
