package refal.runtime.exec;

import java.util.HashSet;
import java.util.Set;
import refal.runtime.RefalFunction;

/** How hosted code learns that it must stop. */
public final class Interruption {
  private static final Set<Instance> REQUESTS = new HashSet<>();

  private static volatile boolean anyRequest;

  private Interruption() {}

  @RefalFunction(value = "Poll =", pure = true)
  public static void poll() {
    if (anyRequest) {
      stopIfRequested();
    }
  }

  private static synchronized void stopIfRequested() {
    Instance instance = Instance.currentOrNull();
    if (REQUESTS.contains(instance)) {
      throw new Halt.Interrupted();
    }
  }

  static synchronized void request(Instance instance) {
    REQUESTS.add(instance);
    anyRequest = true;
  }

  static synchronized void withdraw(Instance instance) {
    REQUESTS.remove(instance);
    anyRequest = !REQUESTS.isEmpty();
  }
}
