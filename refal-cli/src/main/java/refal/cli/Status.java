package refal.cli;

/** The exit statuses of the command itself. A program that it runs has its own. */
final class Status {
  static final int OK = 0;
  static final int COMPILE_ERROR = 1;
  static final int WRONG_USAGE = 2;

  private Status() {}
}
