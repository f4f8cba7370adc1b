package refal.compiler.passes.instrument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import refal.compiler.analysis.Survey;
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
import refal.runtime.Int;
import refal.runtime.debug.Tracer;

/**
 * Makes functions announce their calls to the {@link Tracer}, and whatever waits for them tell the
 * outcome. Tail calls are left as they are.
 */
final class Trace extends Rewriter {
  /** Stands for whichever function an indirect call runs. */
  private static final Name INDIRECT = new Name("", "");

  private final Hooks hooks = new Hooks(Tracer.class);
  private final Program program;
  private final Set<Name> values;
  private final boolean valueMayFail;
  private final Set<Name> shown;
  private final TraceOptions options;
  private final Labels labels;

  /** The functions that may return with announced calls still waiting for their outcome. */
  private final Set<Name> awaited = new HashSet<>();

  private Set<Item> tailCalls = Set.of();

  private Trace(Program program, Set<Name> shown, TraceOptions options) {
    this.program = program;
    this.values = Survey.of(program).values();
    this.valueMayFail =
        values.stream().anyMatch(value -> program.function(value).signature().mayFail());
    this.shown = shown;
    this.options = options;
    this.labels = new Labels(program);
  }

  static Program run(Program original, Set<Name> shown, TraceOptions options) {
    Program program = withWaitingStart(original);
    Trace pass = new Trace(program, shown, options);
    pass.findAwaited();
    return pass.hooks.addTo(pass.program(program));
  }

  private static Program withWaitingStart(Program program) {
    Name start = program.start();
    if (start == null) {
      return program;
    }
    Definition caller = Lifecycle.calling(start.derive("traced"), List.of(start));
    return new Program(program.with(List.of(caller)).functions(), caller.name(), program.exports());
  }

  private boolean announces(Definition function) {
    return shown.contains(function.name())
        || (options.postMortem() && !function.is(Definition.Trait.SYSTEM));
  }

  private void findAwaited() {
    Map<Name, List<Name>> tailCallers = new HashMap<>();
    Deque<Name> waiting = new ArrayDeque<>();
    for (Name value : values) {
      tailCallers.computeIfAbsent(value, unused -> new ArrayList<>()).add(INDIRECT);
    }
    for (Definition function : program.definitions()) {
      for (Item call : TailCalls.of(function, this::mayFail)) {
        tailCallers.computeIfAbsent(callee(call), unused -> new ArrayList<>()).add(function.name());
      }
      if (announces(function)) {
        waiting.add(function.name());
      }
    }
    while (!waiting.isEmpty()) {
      Name next = waiting.remove();
      if (awaited.add(next)) {
        waiting.addAll(tailCallers.getOrDefault(next, List.of()));
      }
    }
  }

  @Override
  public Definition definition(Definition original) {
    tailCalls = TailCalls.of(original, this::mayFail);
    Definition function = super.definition(original);
    if (!announces(function)) {
      return function;
    }
    Position at = function.position();
    List<Item> in = Formats.fresh(function.signature().input());
    Item settings =
        brackets(
            Item.word(options.file()),
            number(options.firstStep()),
            number(options.lastSteps()),
            number(options.postMortem() ? 1 : 0));
    Item description =
        brackets(
            Item.word(labels.of(function)),
            Item.word(function.syntax().name()),
            number(shown.contains(function.name()) ? 1 : 0));
    Item onCall = hooks.call("TraceCall", Items.concat(List.of(settings, description), in), at);
    Sentence witness = new Sentence(in, Hooks.before(onCall, new Path.Fail()), at);
    return function.withSentences(Hooks.ahead(witness, function.sentences()));
  }

  @Override
  public Item item(Item item) {
    Item rewritten = super.item(item);
    boolean isCall = item instanceof Item.Call || item instanceof Item.Apply;
    return isCall && !tailCalls.contains(item) && awaited.contains(callee(item))
        ? site(rewritten)
        : rewritten;
  }

  /** {@code <Site> :: s.Outer, \{ call :: Out, <Result Out>, Out; <Failure> $fail }}. */
  private Item site(Item call) {
    Position at = Position.NONE;
    Variable outer = new Variable(Variable.Type.S, "Outer");
    List<Item> out =
        Formats.fresh(
            call instanceof Item.Call direct
                ? program.function(direct.function()).signature().output()
                : Signature.anyExpression());
    Item onResult = hooks.call("TraceResult", Items.concat(List.of(outer), out), at);
    Path outcomes =
        new Path.Assign(
            new Path.Result(List.of(call), at),
            out,
            Hooks.before(onResult, new Path.Result(out, at)));
    if (mayFail(call) || !Items.arePassive(argument(call))) {
      Item onFailure = hooks.call("TraceFailure", List.of(outer), at);
      outcomes = new Path.Alternatives(List.of(outcomes, Hooks.before(onFailure, new Path.Fail())));
    }
    Path begin = new Path.Result(List.of(hooks.call("TraceSite", List.of(), at)), at);
    return new Item.Block(new Path.Assign(begin, List.of(outer), outcomes));
  }

  @Override
  public Path path(Path path) {
    Path rewritten = super.path(path);
    if (!(rewritten instanceof Path.Trap trap)) {
      return rewritten;
    }
    Position at = Position.NONE;
    Variable state = new Variable(Variable.Type.S, "State");
    Variable error = new Variable(Variable.Type.E, "Error");
    Item onCatch = hooks.call("TraceCatch", List.of(state, error), at);
    Sentence witness = new Sentence(List.of(error), Hooks.before(onCatch, new Path.Fail()), at);
    return new Path.Assign(
        new Path.Result(List.of(hooks.call("TraceTrap", List.of(), at)), at),
        List.of(state),
        new Path.Trap(trap.source(), Hooks.ahead(witness, trap.handlers())));
  }

  private boolean mayFail(Item call) {
    return call instanceof Item.Call direct
        ? program.function(direct.function()).signature().mayFail()
        : valueMayFail;
  }

  private static Name callee(Item call) {
    return call instanceof Item.Call direct ? direct.function() : INDIRECT;
  }

  private static List<Item> argument(Item call) {
    return call instanceof Item.Call direct ? direct.argument() : ((Item.Apply) call).content();
  }

  private static Item brackets(Item... content) {
    return new Item.Brackets(List.of(content));
  }

  private static Item number(long value) {
    return new Item.Literal(Int.of(value));
  }
}
