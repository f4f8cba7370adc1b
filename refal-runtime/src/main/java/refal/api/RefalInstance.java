package refal.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import refal.runtime.Expr;
import refal.runtime.Function;
import refal.runtime.Internal;
import refal.runtime.RefalError;
import refal.runtime.exec.Halt;
import refal.runtime.exec.HostCalls;
import refal.runtime.exec.Instance;
import refal.runtime.exec.Launcher;
import refal.runtime.io.StandardStreams;
import refal.runtime.io.StreamFailure;

/**
 * One run of a program: its static objects, buried store, open files, arguments and streams. These
 * last from call to call. Calls of one instance take turns; separate instances run at once.
 *
 * <p>Code runs on a thread with a deep stack while the caller waits, and output is flushed when a
 * call ends. Besides its {@link Outcome}, a call can end with {@link CancellationException} if it
 * is interrupted, {@link UncheckedIOException} if a stream fails, and {@link StackOverflowError} or
 * {@link OutOfMemoryError}.
 */
public final class RefalInstance implements AutoCloseable {
  private final RefalProgram program;
  private final Instance instance;
  private final HostCalls calls;
  private volatile boolean closed;

  private RefalInstance(RefalProgram program, Instance instance) {
    this.program = program;
    this.instance = instance;
    this.calls = new HostCalls(instance);
  }

  /**
   * Calls an exported function on a whole argument.
   *
   * @param function {@code Module.Name}, or the name alone if one module exports it
   * @throws IllegalArgumentException if there is no such function
   */
  public Outcome call(String function, Expr argument) {
    Function callee = program.function(function);
    Objects.requireNonNull(argument);
    return outcome(() -> callee.apply(argument));
  }

  /**
   * Runs the program from its start function, {@code Main} or {@code Go}, and drops the value.
   *
   * @throws IllegalStateException if there is none
   */
  public Outcome run() {
    return outcome(
        () -> {
          program.code.start();
          return Expr.EMPTY;
        });
  }

  /** Stops the call that is running, if any, as interrupting the thread that made it would. */
  public void interrupt() {
    calls.interrupt();
  }

  /** Waits for a running call, and closes the program's files. The host's streams stay open. */
  @Override
  public void close() {
    closed = true;
    // An interrupted thread closes too, or the files would lose their last lines.
    boolean interrupted = Thread.interrupted();
    try {
      List<StreamFailure> failures = inTurn(instance::finish);
      if (!failures.isEmpty()) {
        throw unchecked(failures.get(0));
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** For facades: the result of a call, or null if it fails. */
  @Internal
  public @Nullable Expr invoke(String function, Expr argument) {
    Outcome outcome = call(function, argument);
    return outcome instanceof Outcome.Failure ? null : outcome.orElseThrow();
  }

  private Outcome outcome(Supplier<@Nullable Expr> code) {
    if (closed) {
      throw new IllegalStateException("the instance is closed");
    }
    try {
      Expr result = inTurn(code);
      return result == null ? new Outcome.Failure() : new Outcome.Success(result);
    } catch (RefalError error) {
      return new Outcome.Raised(error);
    } catch (Halt.Exit exit) {
      return new Outcome.Exited(exit.status());
    }
  }

  private <T extends @Nullable Object> T inTurn(Supplier<T> task) {
    try {
      return calls.call(task);
    } catch (Halt.Interrupted interrupted) {
      throw new CancellationException(interrupted.getMessage());
    } catch (StreamFailure failure) {
      throw unchecked(failure);
    }
  }

  private static UncheckedIOException unchecked(StreamFailure failure) {
    IOException cause = failure.getCause() instanceof IOException e ? e : new IOException(failure);
    return new UncheckedIOException(failure.getMessage(), cause);
  }

  /** The surroundings of an instance. What is not set is that of the process. */
  public static final class Builder {
    private final RefalProgram program;
    private List<String> arguments = List.of();
    private InputStream in = System.in;
    private OutputStream out = System.out;
    private OutputStream err = System.err;
    private @Nullable Path folder;

    Builder(RefalProgram program) {
      this.program = program;
    }

    /** What {@code Arg} gives. There are none unless they are set. */
    public Builder arguments(String... arguments) {
      this.arguments = List.of(arguments);
      return this;
    }

    public Builder in(InputStream in) {
      this.in = Objects.requireNonNull(in);
      return this;
    }

    public Builder out(OutputStream out) {
      this.out = Objects.requireNonNull(out);
      return this;
    }

    public Builder err(OutputStream err) {
      this.err = Objects.requireNonNull(err);
      return this;
    }

    /** Where the program's relative file names start. */
    public Builder folder(Path folder) {
      this.folder = Objects.requireNonNull(folder);
      return this;
    }

    public RefalInstance build() {
      StandardStreams streams = new StandardStreams(in, out, err, Launcher.encoding(program.code));
      return new RefalInstance(
          program, new Instance(arguments, streams, folder == null ? null : folder.toFile()));
    }
  }
}
