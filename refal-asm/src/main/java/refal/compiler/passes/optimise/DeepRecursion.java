package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import refal.compiler.analysis.References;
import refal.compiler.analysis.Survey;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Cores;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;
import refal.compiler.natives.BuiltIns;
import refal.compiler.natives.NativeClass;
import refal.runtime.Int;
import refal.runtime.link.PendingCalls;

/**
 * Lets a recursion that may be as deep as its data is long go on without the stack, whatever stands
 * around its calls. It counts its levels, and after the last hands over to a {@link HeapRecursion}.
 *
 * <pre>
 * F { t.X e.R = &lt;G t.X &lt;F e.R&gt;&gt;; = }
 *
 * F#counted {
 *   0 e.All = &lt;F#deep &lt;Begin&gt; e.All&gt;;
 *   s.Levels t.X e.R = &lt;G t.X &lt;F#counted &lt;Deeper s.Levels&gt; e.R&gt;&gt;;
 *   s.Levels = ;
 * }
 * </pre>
 *
 * <p>So shallow recursion keeps the speed of plain calls, and reports keep their frames.
 */
public final class DeepRecursion {
  private static final int HEAVIEST_CYCLE = 300;

  /** The code for the heap may weigh this much, and an eighth of the program besides. */
  private static final int ALLOWANCE = 1000;

  private final Workbench bench;
  private final Set<Name> counted = new HashSet<>();
  private int budget = ALLOWANCE;

  private DeepRecursion(Program program) {
    bench =
        new Workbench(
            program.with(NativeClass.builtIn(BuiltIns.SYSTEM, PendingCalls.class).values()));
  }

  public static Program run(Program program) {
    return run(program, PendingCalls.STACK_DEPTH);
  }

  /** Hands over after so many levels. */
  public static Program run(Program program, int depth) {
    List<List<Definition>> cycles = new ArrayList<>();
    for (List<Name> component : Survey.of(program).components()) {
      List<Definition> cycle =
          component.stream().map(n -> (Definition) program.function(n)).toList();
      cycles.addAll(
          weight(cycle) <= HEAVIEST_CYCLE ? List.of(cycle) : cycle.stream().map(List::of).toList());
    }
    cycles =
        new ArrayList<>(
            Cores.filter(cycles, cycle -> weight(cycle) <= HEAVIEST_CYCLE && mayGoDeep(cycle)));
    if (cycles.isEmpty()) {
      return program;
    }
    Set<Name> named = NamedFunctions.of(program);
    cycles.sort(
        Comparator.comparing((List<Definition> cycle) -> !named.contains(cycle.get(0).name()))
            .thenComparing(DeepRecursion::weight));
    DeepRecursion pass = new DeepRecursion(program);
    pass.budget += Survey.of(program).weight() / 8;
    cycles.forEach(pass::rewrite);
    List<Item> levels = List.of(new Item.Literal(Int.of(depth)));
    return Prune.run(
        Wrappers.redirect(pass.bench.program(), pass.counted, call -> counting(call, levels)));
  }

  private static int weight(List<Definition> functions) {
    return functions.stream().mapToInt(Weight::of).sum();
  }

  private static Set<Name> names(List<Definition> functions) {
    return functions.stream().map(Definition::name).collect(Collectors.toSet());
  }

  /**
   * Whether some call that waits is the only one of its sentence, or goes along a sequence. A
   * recursion that branches over a tree is seldom deep.
   */
  private static boolean mayGoDeep(List<Definition> cycle) {
    Set<Name> members = names(cycle);
    if (!References.of(cycle.get(0)).callsAny(members)) {
      return false;
    }
    for (Definition function : cycle) {
      for (Sentence sentence : function.sentences()) {
        RecursiveCalls calls = RecursiveCalls.in(List.of(sentence), members);
        Set<Variable> remainders = new HashSet<>();
        addRemainders(sentence.pattern(), true, remainders);
        for (Item.Call call : calls.waiting) {
          if (calls.all.size() == 1
              || !Collections.disjoint(remainders, Items.variables(call.argument()))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The variables that take what is left of a sequence. Brackets with a tag hold a record. */
  private static void addRemainders(List<Item> pattern, boolean isTop, Set<Variable> found) {
    boolean isSequence = pattern.size() > 1 && (isTop || !Items.isSymbol(pattern.get(0)));
    for (Item item : pattern) {
      if (item instanceof Variable variable && isSequence && !variable.type().isTerm()) {
        found.add(variable);
      }
      addRemainders(Items.operands(item), false, found);
    }
  }

  private void rewrite(List<Definition> cycle) {
    // Its code for the heap is never lighter than the cycle.
    HeapRecursion heap = weight(cycle) > budget ? null : HeapRecursion.of(cycle, bench, budget);
    if (heap == null) {
      return;
    }
    budget -= weight(heap.functions());
    heap.functions().forEach(bench::put);
    Set<Name> members = names(cycle);
    for (Definition function : cycle) {
      counted.add(function.name());
      bench.put(Wrappers.forward(function.name(), function.signature(), function.name()));
      bench.put(counting(function, members, heap));
    }
  }

  private static Item.Call counting(Item.Call call, List<Item> levels) {
    return new Item.Call(
        call.function().derive("counted"), Items.concat(levels, call.argument()), call.position());
  }

  private Definition counting(Definition function, Set<Name> members, HeapRecursion heap) {
    Signature old = function.signature();
    List<Sentence> sentences = new ArrayList<>();
    List<Item.Call> waiting = RecursiveCalls.in(function.sentences(), members).waiting;
    if (!waiting.isEmpty()) {
      // At the line of a recursive call, this frame folds into those before it in a report.
      Position at = waiting.get(0).position();
      List<Item> argument = Formats.toPattern(old.input());
      Path handOver = new Path.RightSide(heap.start(function.name(), argument, at));
      sentences.add(
          new Sentence(Items.concat(List.of(new Item.Literal(Int.of(0))), argument), handOver, at));
    }
    for (Sentence sentence : function.sentences()) {
      List<Item> levels = List.of(Variable.hidden(Variable.Type.S, "Levels"));
      Item deeper = new Item.Call(new Name(BuiltIns.SYSTEM, "Deeper"), levels, Position.NONE);
      Path rest =
          new Rewriter() {
            @Override
            public Item item(Item item) {
              Item rewritten = super.item(item);
              return rewritten instanceof Item.Call call && members.contains(call.function())
                  ? counting(call, RecursiveCalls.isAmong(item, waiting) ? List.of(deeper) : levels)
                  : rewritten;
            }
          }.path(sentence.rest());
      List<Item> pattern = Items.concat(levels, sentence.pattern());
      sentences.add(new Sentence(pattern, sentence.fromRight(), rest, sentence.position()));
    }
    List<Item> input =
        Items.concat(List.of(Variable.hidden(Variable.Type.S, "Levels")), old.input());
    return function
        .withName(function.name().derive("counted"))
        .withSignature(new Signature(input, old.output(), old.mayFail()))
        .withSentences(sentences);
  }
}
