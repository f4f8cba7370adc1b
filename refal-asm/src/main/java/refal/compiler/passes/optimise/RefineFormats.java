package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import refal.compiler.analysis.LastCall;
import refal.compiler.analysis.StaticMatch;
import refal.compiler.analysis.Survey;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Program;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.diag.Position;

/**
 * Lets the calls of a function pass in pieces what they would build, where only some sentences and
 * some calls fit the finer format. It serves declared formats as well as inferred ones.
 *
 * <pre>
 * Scan t e      { t.P = End;  t.P (s.C e.L) e.R = &lt;Scan t.P (e.L) e.R&gt; }
 *
 * Scan#apart t (e) e { t.P (s.C e.L) e.R = &lt;Scan#apart t.P (e.L) e.R&gt; }
 * Scan#rest  t e     { t.P = End }
 * Scan       t e     { t.1 (e.2) e.3 = &lt;Scan#apart t.1 (e.2) e.3&gt;; e.4 = &lt;Scan#rest e.4&gt; }
 * </pre>
 *
 * <p>A sentence that may match both kinds of argument is in both parts, with all its effects.
 */
public final class RefineFormats {
  /** The sentences that are in both parts may weigh this much. */
  private static final int COPIED = 60;

  /** Or this much in a loop that builds nothing once it is split, as far as a budget goes. */
  private static final int COPIED_IN_LOOP = 300;

  /** The budget is this much, and a sixteenth of the program besides. */
  private static final int ALLOWANCE = 600;

  /** The two parts of a function, and what they take of the budget. */
  record Parts(Name whole, Definition apart, Definition rest, int cost) {}

  private final CallShapes calls;
  private final Map<Name, Parts> parts = new HashMap<>();

  private RefineFormats(Program program) {
    calls = new CallShapes(program);
  }

  public static Program run(Program program) {
    RefineFormats pass = new RefineFormats(program);
    Set<Name> values = Survey.of(program).values();
    int budget = ALLOWANCE + Survey.of(program).weight() / 16;
    for (Optional<Parts> found :
        program.map(function -> pass.split(function, values.contains(function.name())))) {
      if (found.isPresent() && found.get().cost() <= budget) {
        budget -= found.get().cost();
        pass.parts.put(found.get().whole(), found.get());
      }
    }
    if (pass.parts.isEmpty()) {
      return program;
    }
    List<Definition> changed =
        program.map(pass::redirected).stream().flatMap(List::stream).toList();
    return SinkPrefixes.run(Prune.run(program.with(changed)));
  }

  private List<Definition> redirected(Definition function) {
    Rewriter redirection = new Redirection(function.name(), parts, calls);
    Parts split = parts.get(function.name());
    return split == null
        ? List.of(redirection.definition(function))
        : List.of(
            function.withSentences(Redirection.dispatch(split, Position.NONE)),
            redirection.definition(split.apart()),
            redirection.definition(split.rest()));
  }

  private Optional<Parts> split(Definition function, boolean isValue) {
    List<InputFormat.Argument> given = calls.argumentsOf(function.name());
    if (given.isEmpty()) {
      return Optional.empty();
    }
    Signature old = function.signature();
    List<Item> finer = FinerFormat.choose(function, given);
    if (Formats.areSame(finer, old.input())
        || Items.variables(finer).size() > Formats.MOST_VARIABLES) {
      return Optional.empty();
    }
    // A long number that shifted the terms would no longer fit, so it is tested before the call.
    List<Item> format = CallShapes.withShortNumbers(finer);
    int elastic = Formats.elastic(finer);
    if (elastic >= 0) {
      format.set(elastic, finer.get(elastic));
    }
    List<Sentence> apart = new ArrayList<>();
    List<Sentence> rest = new ArrayList<>();
    int copied = 0;
    for (Sentence sentence : function.sentences()) {
      if (StaticMatch.of(format, sentence.pattern(), variable -> false) == StaticMatch.NEVER) {
        rest.add(sentence);
        continue;
      }
      apart.add(sentence);
      if (Formats.split(Formats.toPattern(format), sentence.pattern()) == null) {
        rest.add(sentence);
        copied += Weight.of(sentence);
      }
    }
    boolean needsRest =
        isValue || given.stream().anyMatch(call -> Formats.split(format, call.items()) == null);
    boolean isCheap = copied <= (needsRest ? COPIED : 2 * COPIED);
    if (!isCheap && (copied > COPIED_IN_LOOP || !loopsWithin(function, format))) {
      return Optional.empty();
    }
    return Optional.of(
        new Parts(
            function.name(),
            function
                .withName(function.name().derive("apart"))
                .withSignature(new Signature(format, old.output(), old.mayFail()))
                .withSentences(apart),
            function.withName(function.name().derive("rest")).withSentences(rest),
            isCheap ? 0 : copied));
  }

  /** Whether a function calls itself last, and always with an argument that fits a format. */
  private boolean loopsWithin(Definition function, List<Item> format) {
    List<LastCall> rounds =
        LastCall.in(function).stream()
            .filter(last -> last.callee().equals(function.name()))
            .toList();
    return !rounds.isEmpty()
        && rounds.stream()
            .map(LastCall::call)
            .map(calls.shapesWith(function, format)::get)
            .allMatch(
                shape ->
                    shape != null
                        && Formats.split(format, CallShapes.withShortNumbers(shape)) != null);
  }
}
