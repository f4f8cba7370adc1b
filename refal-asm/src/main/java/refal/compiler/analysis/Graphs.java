package refal.compiler.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Finds the cycles of a graph. */
public final class Graphs<T> {
  private static final int UNSEEN = -1;
  private static final int CLOSED = Integer.MAX_VALUE;

  private static final class Node<T> {
    final T key;
    final Collection<T> successors;

    /** Its place among the open nodes. */
    int place = UNSEEN;

    Node(T key, Collection<T> successors) {
      this.key = key;
      this.successors = successors;
    }
  }

  private final Map<T, Node<T>> nodes;
  private final List<Node<T>> open = new ArrayList<>();
  private final List<List<T>> components = new ArrayList<>();

  private Graphs(int size) {
    nodes = new LinkedHashMap<>(2 * size);
  }

  /**
   * The strongly connected components, each after those that it reaches. The nodes are the keys; an
   * edge to anything else is ignored.
   */
  public static <T> List<List<T>> components(Map<T, ? extends Collection<T>> edges) {
    return components(edges, successors -> successors);
  }

  /** The same, of a map whose values tell the successors. */
  static <T, V> List<List<T>> components(Map<T, V> graph, Function<V, Collection<T>> successors) {
    Graphs<T> search = new Graphs<>(graph.size());
    graph.forEach((key, value) -> search.nodes.put(key, new Node<>(key, successors.apply(value))));
    search.nodes.values().forEach(search::visit);
    return search.components;
  }

  /** A number for each node, which it shares with just the others of its component. */
  public static <T> Map<T, Integer> numbered(List<List<T>> components) {
    Map<T, Integer> numbers = new HashMap<>();
    for (List<T> component : components) {
      int number = numbers.size();
      component.forEach(node -> numbers.put(node, number));
    }
    return numbers;
  }

  /** Whether a component has a cycle, if only a node with an edge to itself. */
  public static <T> boolean isCyclic(List<T> component, Map<T, ? extends Collection<T>> edges) {
    T first = component.get(0);
    return component.size() > 1 || Objects.requireNonNull(edges.get(first)).contains(first);
  }

  /** Tarjan's algorithm: gives the lowest place among the open nodes that this one reaches. */
  private int visit(Node<T> node) {
    if (node.place != UNSEEN) {
      return node.place;
    }
    int place = open.size();
    node.place = place;
    open.add(node);
    int lowest = place;
    for (T key : node.successors) {
      Node<T> next = nodes.get(key);
      lowest = next == null ? lowest : Math.min(lowest, visit(next));
    }
    if (lowest < place) {
      return lowest;
    }
    List<T> members = new ArrayList<>(open.size() - place);
    for (int i = place; i < open.size(); i++) {
      open.get(i).place = CLOSED;
      members.add(open.get(i).key);
    }
    open.subList(place, open.size()).clear();
    components.add(members);
    return CLOSED;
  }
}
