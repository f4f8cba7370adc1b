package refal.api;

/** A Refal function called {@code Exit} where the host expected a result. */
public final class RefalExit extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  RefalExit(int status) {
    super("the Refal program exited with status " + status);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
