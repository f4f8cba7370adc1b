package refal.benchmarks.kernels;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Term;

/** The operations of expressions, at lengths far enough apart to show how their costs grow. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
// First touches of a growing heap would cost more than the operations.
@Fork(
    value = 1,
    jvmArgs = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class ExprBenchmark {
  @Param({"100", "10000", "1000000"})
  public int length;

  private Expr shared = Expr.EMPTY;
  private Expr current = Expr.EMPTY;
  private int count;

  @Setup
  public void build() {
    shared = Expr.chars("x".repeat(length));
    current = shared;
  }

  private Term next() {
    return Char.of(count++ & 0xFF);
  }

  private int scatteredIndex() {
    return (int) ((count++ * 0x9E3779B9L & 0xFFFFFFFFL) % length);
  }

  @Benchmark
  public void takeLeftAndAddRight() {
    current = current.slice(1, length).append(next());
  }

  @Benchmark
  public void takeLeftAndAddAnother() {
    current = current.slice(1, length).prepend(next());
  }

  @Benchmark
  public Expr addToShared() {
    return shared.append(next());
  }

  @Benchmark
  public Expr concatenate() {
    return shared.concat(shared);
  }

  @Benchmark
  public void splitAndSwap() {
    int at = scatteredIndex();
    current = shared.slice(at, length).concat(shared.slice(0, at));
  }

  @Benchmark
  public Term index() {
    return shared.at(scatteredIndex());
  }

  @Benchmark
  public Term scanOneStep() {
    count = count + 1 < length ? count + 1 : 0;
    return shared.at(count);
  }
}
