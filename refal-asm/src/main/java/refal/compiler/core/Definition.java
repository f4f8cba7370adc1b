package refal.compiler.core;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import refal.compiler.diag.Position;
import refal.runtime.Spelling;

/**
 * A function written in Refal. If its sentences fail and its signature says that it may not, that
 * is the error {@code F "Unexpected fail"}.
 *
 * @param captured the variables that a closure takes from around it; empty for a named function
 * @param syntax that of its source, in which reports spell its values
 */
public record Definition(
    Name name,
    Signature signature,
    List<Variable> captured,
    List<Sentence> sentences,
    Set<Trait> traits,
    Spelling.Syntax syntax,
    Position position)
    implements Callee {

  /** What a front end or a pass knows of a function beyond its text. */
  public enum Trait {
    /** Named by {@code $trace}. */
    TRACED,
    /** Part of a library or made by the compiler, so debugging aids pass over it. */
    SYSTEM,
    /** Stands in a library for a function of which only the declaration was known. */
    IMPORTED,
    /** May loop inside a parallel task, so it has to notice when that is cancelled. */
    CANCELLABLE,
    /** Runs before the first call of its program. */
    INITIALISER,
    /** Runs after the last call of its program. */
    FINALISER
  }

  public Definition {
    sentences = Body.of(sentences);
  }

  /** What an analysis finds in the sentences. It runs once for each kind of result. */
  public <T> T fact(Class<T> kind, Function<List<Sentence>, T> analysis) {
    return Body.of(sentences).facts.get(kind, sentences, analysis);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Definition with(Trait trait) {
    Set<Trait> more = new HashSet<>(traits);
    more.add(trait);
    return withTraits(more);
  }

  public Definition withTraits(Set<Trait> newTraits) {
    return new Definition(name, signature, captured, sentences, newTraits, syntax, position);
  }

  public Definition withCaptured(List<Variable> newCaptured) {
    return new Definition(name, signature, newCaptured, sentences, traits, syntax, position);
  }

  public Definition withName(Name newName) {
    return new Definition(newName, signature, captured, sentences, traits, syntax, position);
  }

  public Definition withSentences(List<Sentence> newSentences) {
    return new Definition(name, signature, captured, newSentences, traits, syntax, position);
  }

  public Definition withSignature(Signature newSignature) {
    return new Definition(name, newSignature, captured, sentences, traits, syntax, position);
  }
}
