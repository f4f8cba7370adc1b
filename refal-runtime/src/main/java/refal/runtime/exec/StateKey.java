package refal.runtime.exec;

import java.util.concurrent.atomic.AtomicInteger;

/** Names a piece of a library's state, of which each {@link Instance} has its own. */
public abstract class StateKey<T> {
  private static final AtomicInteger SLOTS = new AtomicInteger();

  final int slot = SLOTS.getAndIncrement();

  /** Makes the state when an instance first needs it. */
  protected abstract T create(Instance instance);

  /** The state of the current instance. */
  public final T get() {
    return Instance.current().state(this);
  }
}
