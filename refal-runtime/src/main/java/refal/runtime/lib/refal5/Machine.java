package refal.runtime.lib.refal5;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.ThreadLocalRandom;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.exec.Instance;
import refal.runtime.exec.StateKey;
import refal.runtime.lib.common.Errors;

/** Clocks, random numbers, and facts about the process. */
public final class Machine {
  private static final String DAYS = "MonTueWedThuFriSatSun";
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  private static final StateKey<Machine> CURRENT =
      new StateKey<>() {
        @Override
        protected Machine create(Instance instance) {
          return new Machine(instance.startNanos());
        }
      };

  private long stopwatchStart;

  private Machine(long stopwatchStart) {
    this.stopwatchStart = stopwatchStart;
  }

  @RefalFunction("Time = e")
  public static Expr time() {
    // The zones of java.time take several times as long to load.
    long now = System.currentTimeMillis();
    long local = Math.floorDiv(now + TimeZone.getDefault().getOffset(now), 1000);
    return Expr.chars(format(LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC)));
  }

  /** In the layout of C's ctime function. */
  static String format(LocalDateTime time) {
    int day = time.getDayOfWeek().getValue() * 3;
    int month = time.getMonthValue() * 3;
    return String.join(
        " ",
        DAYS.substring(day - 3, day),
        MONTHS.substring(month - 3, month),
        (time.getDayOfMonth() < 10 ? " " : "") + time.getDayOfMonth(),
        String.join(
            ":",
            padded(time.getHour(), 2),
            padded(time.getMinute(), 2),
            padded(time.getSecond(), 2)),
        Integer.toString(time.getYear()));
  }

  @RefalFunction("TimeElapsed e = e")
  public static Expr timeElapsed(Expr argument) {
    boolean restart = argument.length() == 1 && argument.left(0).equals(Int.of(0));
    if (!restart && !argument.isEmpty()) {
      throw Errors.noMatch("TimeElapsed", argument);
    }
    Machine machine = CURRENT.get();
    long now = System.nanoTime();
    long micros = (now - machine.stopwatchStart) / 1000;
    if (restart) {
      machine.stopwatchStart = now;
    }
    return Expr.chars(micros / 1_000_000 + "." + padded(micros % 1_000_000, 6));
  }

  @RefalFunction("Random e = n")
  public static Term random(Expr limit) {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    long length = 1 + random.nextLong(Math.max(1, macrodigit("Random", limit)));
    if (length == 1) {
      return Int.of(random.nextInt() & Numbers.MACRODIGIT);
    }
    ExprBuilder digits = new ExprBuilder();
    for (long i = 0; i < length; i++) {
      digits.add(Int.of(random.nextLong(i == 0 ? 1 : 0, Numbers.MACRODIGIT + 1)));
    }
    return Spread.pack(digits.build());
  }

  @RefalFunction("RandomDigit e = s")
  public static Term randomDigit(Expr most) {
    return Int.of(ThreadLocalRandom.current().nextLong(macrodigit("RandomDigit", most) + 1));
  }

  /** The sizes of C's types on a 64-bit Unix. */
  @RefalFunction(value = "SizeOf s = s", pure = true)
  public static Term sizeOf(Term type) {
    return switch (type instanceof Char c ? c.code() : -1) {
      case 'c' -> Int.of(1);
      case 's' -> Int.of(2);
      case 'i' -> Int.of(4);
      case 'l', 'p' -> Int.of(8);
      default -> throw Errors.noMatch("SizeOf", Expr.of(type));
    };
  }

  @RefalFunction("GetPID = s")
  public static Term getPid() {
    return Int.of(ProcessHandle.current().pid());
  }

  @RefalFunction("GetPPID = s")
  public static Term getParentPid() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    return Int.of(parent.isPresent() ? parent.get().pid() : 0);
  }

  private static long macrodigit(String function, Expr argument) {
    if (Numbers.from(argument, 0, argument.length()) instanceof Int digit) {
      return digit.value();
    }
    throw Errors.noMatch(function, argument);
  }

  private static String padded(long value, int width) {
    String digits = Long.toString(value);
    return "0".repeat(width - digits.length()) + digits;
  }
}
