package refal.runtime.exec;

/** Saves the output of a program that is stopped from outside, as by Ctrl-C. */
final class FlushOnSignal implements Runnable {
  /** A full pipe must not keep the process from ending. */
  private static final int PATIENCE_MILLIS = 1000;

  private final Instance instance;

  private FlushOnSignal(Instance instance) {
    this.instance = instance;
  }

  static void install(Instance instance) {
    Thread flusher = new Thread(new FlushOnSignal(instance));
    try {
      Runtime.getRuntime().addShutdownHook(new Watch(flusher));
    } catch (IllegalStateException alreadyStopping) {
      flusher.start();
    }
  }

  @Override
  public void run() {
    instance.flushLines();
  }

  private static final class Watch extends Thread {
    private final Thread flusher;

    Watch(Thread flusher) {
      this.flusher = flusher;
    }

    @Override
    public void run() {
      flusher.start();
      try {
        flusher.join(PATIENCE_MILLIS);
      } catch (InterruptedException e) {
        interrupt();
      }
    }
  }
}
