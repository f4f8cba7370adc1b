package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Graphs;
import refal.compiler.analysis.LastCall;
import refal.compiler.analysis.Occurrences;
import refal.compiler.analysis.References;
import refal.compiler.analysis.Results;
import refal.compiler.analysis.Shape;
import refal.compiler.analysis.Survey;
import refal.compiler.core.Cores;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.runtime.Intrinsic;
import refal.runtime.Spelling;

/**
 * Gives formats to the functions that declare none, so that they take and give values apart, and
 * narrows the output formats that are declared.
 *
 * <pre>
 * Next { (s.N e.R) = (e.R s.N) s.N }        e = e   becomes   (s e) = (e s) s
 * </pre>
 *
 * <p>An output format is the least shape that covers all the results. It reaches inside brackets if
 * the callers do. An input format is one that covers all the patterns, or all the calls: see {@link
 * InputFormat}. Each kind sharpens the other, so they are found in turns.
 */
public final class InferFormats {
  private static final int ROUNDS = 2;

  private static final int MOST_VOTERS = 64;

  /** Functions that call each other last. They share an output format, or it were no tail call. */
  private static final class Group {
    final List<Node> members = new ArrayList<>();
    final Set<Node> callers = new LinkedHashSet<>();

    /** Whether the members keep the output formats that they have. */
    boolean isFixed;

    /** Whether their callers mostly look into the brackets that they give. */
    boolean isOpened;

    @Nullable List<Item> output;
  }

  private record Site(Node callee, List<Item> argument, List<Item> value) {}

  private static final class Node {
    final Definition function;
    final Occurrences occurrences;
    final Group group;
    final List<Site> calls = new ArrayList<>();
    final List<LastCall> recursiveCalls = new ArrayList<>();

    /** The brackets in the values of its calls that a pattern looks into. */
    final Set<Item> opened = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Whether some result is just brackets with a call of the function itself inside. */
    final boolean nests;

    List<Item> input;
    int component;

    Node(Definition function, Occurrences occurrences, Group group) {
      this.function = function;
      this.occurrences = occurrences;
      this.group = group;
      this.input = function.signature().input();
      this.nests =
          References.of(function).called().contains(function.name())
              && Results.of(function.sentences()).stream().anyMatch(this::isNesting);
    }

    private boolean isNesting(Path.Result result) {
      List<Item> items = result.items();
      return items.size() == 1
          && Items.isOneTerm(items.get(0))
          && References.of(items).called().contains(function.name());
    }

    /** Null if it is not known to give anything. */
    @Nullable List<Item> output() {
      List<Item> output = group.isFixed ? function.signature().output() : group.output;
      return output == null ? null : Formats.fresh(output);
    }
  }

  private final Program program;
  private final Set<Name> calledFromOutside;
  private final Map<Name, Node> nodes = new LinkedHashMap<>();

  /** Callees come before their callers, so that most functions are looked at once. */
  private final List<Node> order = new ArrayList<>();

  private InferFormats(Program program) {
    this.program = program;
    this.calledFromOutside = new HashSet<>(Survey.of(program).values());
    if (program.start() != null) {
      calledFromOutside.add(program.start());
    }
  }

  public static Program run(Program program) {
    InferFormats inference = new InferFormats(program);
    inference.formGroups();
    inference.linkCallers();
    for (int round = 0; round < ROUNDS; round++) {
      inference.findOutputs();
      if (round == 0 && inference.findOpened()) {
        inference.findOutputs();
      }
      inference.chooseInputs();
    }
    inference.findOutputs();
    return program.with(inference.withFormats());
  }

  private static boolean isFormatless(Definition function) {
    List<Sentence> sentences = function.sentences();
    return function.syntax() != Spelling.Syntax.PLUS
        && function.captured().isEmpty()
        && !sentences.isEmpty()
        && sentences.get(sentences.size() - 1).isNoMatch();
  }

  private void formGroups() {
    Map<Name, Occurrences> occurrences = program.table(Occurrences::in);
    for (List<Name> component : Graphs.components(LastCall.graph(program))) {
      Group group = new Group();
      for (Name name : component) {
        if (program.functions().get(name) instanceof Definition function) {
          Node node = new Node(function, Objects.requireNonNull(occurrences.get(name)), group);
          group.members.add(node);
          nodes.put(name, node);
          group.isFixed |= !function.captured().isEmpty();
        } else {
          group.isFixed = true;
        }
      }
      for (Node node : group.members) {
        for (LastCall call : LastCall.in(node.function)) {
          Node callee = nodes.get(call.callee());
          if (callee != null && callee.group == group) {
            node.recursiveCalls.add(call);
          }
        }
      }
    }
  }

  private void linkCallers() {
    Map<Name, Set<Name>> calls = new LinkedHashMap<>();
    for (Node node : nodes.values()) {
      Set<Name> callees = References.of(node.function).called();
      calls.put(node.function.name(), callees);
      for (Name name : callees) {
        Node callee = nodes.get(name);
        if (callee != null) {
          callee.group.callers.add(node);
        }
      }
    }
    for (List<Name> component : Graphs.components(calls)) {
      int number = order.size();
      for (int i = component.size() - 1; i >= 0; i--) {
        Node node = Objects.requireNonNull(nodes.get(component.get(i)));
        node.component = number;
        // One that is only called indirectly would just need its result joined again.
        node.group.isFixed |= node.group.callers.isEmpty();
        order.add(node);
      }
    }
  }

  private void findOutputs() {
    for (Node node : order) {
      node.group.output = null;
    }
    Set<Node> pending = new LinkedHashSet<>(order);
    while (!pending.isEmpty()) {
      Iterator<Node> first = pending.iterator();
      Node node = first.next();
      first.remove();
      Group group = node.group;
      List<Item> output = Shape.join(group.output, resultsOf(node));
      if (group.isFixed
          || output == null
          || (group.output != null && Formats.areSame(output, group.output))) {
        continue;
      }
      group.output = bounded(output);
      group.isFixed =
          group.members.stream()
              .anyMatch(
                  member -> Formats.split(member.function.signature().output(), output) == null);
      pending.addAll(group.callers);
    }
  }

  /** Marks the groups whose brackets are worth giving in parts, and tells whether there are any. */
  private boolean findOpened() {
    Map<Group, Integer> votes = new HashMap<>();
    for (Node caller : Cores.map(order, this::withArgumentsOffered)) {
      for (Site site : caller.calls) {
        if (site.callee().group != caller.group || caller.recursiveCalls.isEmpty()) {
          boolean opens = site.value().stream().anyMatch(caller.opened::contains);
          int weight = weightOf(caller, site);
          votes.merge(site.callee().group, opens ? weight : -weight, Integer::sum);
        }
      }
    }
    votes.forEach((group, count) -> group.isOpened = count >= 0);
    return votes.keySet().stream().anyMatch(group -> group.isOpened);
  }

  private static int weightOf(Node caller, Site site) {
    return site.callee().component == caller.component ? InputFormat.RECURSIVE_WEIGHT : 1;
  }

  /** Notes which brackets in a caller's arguments the callees look into. */
  private Node withArgumentsOffered(Node caller) {
    Shapes shapes = new Shapes(caller);
    for (Site site : caller.calls) {
      for (Sentence sentence : sample(site.callee().function.sentences())) {
        shapes.offer(site.argument(), sentence.pattern());
      }
    }
    return caller;
  }

  /** Generated functions have thousands of sentences and of calls: too many pairs to try. */
  private static List<Sentence> sample(List<Sentence> sentences) {
    if (sentences.size() <= MOST_VOTERS) {
      return sentences;
    }
    List<Sentence> sample = new ArrayList<>();
    for (long i = 0; i < MOST_VOTERS; i++) {
      sample.add(sentences.get((int) (i * sentences.size() / MOST_VOTERS)));
    }
    return sample;
  }

  /** Recursion under concatenation becomes a loop only if it gives a plain expression. */
  private @Nullable List<Item> resultsOf(Node node) {
    boolean concatenates = false;
    for (LastCall call : node.recursiveCalls) {
      concatenates |= call.isUnderConcatenation(new Shapes(node));
    }
    node.calls.clear();
    node.opened.clear();
    List<Item> results = new Shapes(node).ofSentences(node.input, node.function.sentences());
    return concatenates ? Signature.anyExpression() : results;
  }

  private void chooseInputs() {
    Map<Node, List<InputFormat.Argument>> arguments = new LinkedHashMap<>();
    for (Node caller : order) {
      for (Site site : caller.calls) {
        arguments
            .computeIfAbsent(site.callee(), unused -> new ArrayList<>())
            .add(new InputFormat.Argument(site.argument(), weightOf(caller, site)));
      }
    }
    List<Node> called = List.copyOf(arguments.keySet());
    List<List<Item>> inputs =
        Cores.map(called, node -> inputOf(node, arguments.getOrDefault(node, List.of())));
    for (int i = 0; i < called.size(); i++) {
      called.get(i).input = inputs.get(i);
    }
  }

  private List<Item> inputOf(Node node, List<InputFormat.Argument> given) {
    if (!isFormatless(node.function)) {
      return node.input;
    }
    List<List<Item>> patterns = new ArrayList<>();
    for (Sentence sentence : node.function.sentences()) {
      patterns.add(sentence.pattern());
    }
    patterns.remove(patterns.size() - 1);
    return bounded(
        calledFromOutside.contains(node.function.name())
            ? InputFormat.choose(patterns, given)
            : InputFormat.chooseForAllCalls(patterns, given));
  }

  /** A format that has too many variables stays out of its brackets. */
  private static List<Item> bounded(List<Item> format) {
    return Items.variables(format).size() > Formats.MOST_VARIABLES ? Shape.of(format) : format;
  }

  private List<Definition> withFormats() {
    List<Definition> changed = new ArrayList<>();
    for (Node node : order) {
      Signature old = node.function.signature();
      List<Item> output = Objects.requireNonNullElse(node.output(), old.output());
      changed.add(node.function.withSignature(new Signature(node.input, output, old.mayFail())));
    }
    return changed;
  }

  private final class Shapes extends FunctionShapes {
    private final Node caller;

    Shapes(Node caller) {
      super(program, caller.occurrences);
      this.caller = caller;
    }

    @Override
    protected @Nullable List<Item> output(Item.Call call, List<Item> argument) {
      Node callee = nodes.get(call.function());
      if (callee == null) {
        return exits(call) ? null : super.output(call, argument);
      }
      List<Item> value = callee.output();
      caller.calls.add(new Site(callee, argument, value == null ? List.of() : value));
      return value;
    }

    /** A sentence that reports an error and exits does not spoil the format of the others. */
    private boolean exits(Item.Call call) {
      return program.function(call.function()) instanceof NativeFunction function
          && function.general().intrinsic() == Intrinsic.Kind.EXIT;
    }

    @Override
    protected int depth() {
      return caller.group.isOpened ? Formats.DEEPEST : 0;
    }

    /** In {@code t.X e.Rest = (t.X <F e.Rest>)}, only the innermost call gives nothing. */
    @Override
    protected boolean isSeldomEmpty() {
      return caller.nests;
    }

    @Override
    protected void opened(Item brackets) {
      caller.opened.add(brackets);
    }
  }
}
