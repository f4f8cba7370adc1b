package refal.runtime.lib.plus;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Random;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.exec.Halt;
import refal.runtime.exec.Instance;
import refal.runtime.exec.StateKey;

/** {@code Dos}: the process and its surroundings. */
public final class DosModule {
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
  private static final int NANOS_IN_HUNDREDTH = 10_000_000;

  /** Every run gets the same numbers until it calls {@code Randomize}. */
  private static final class Generator extends StateKey<Random> {
    static final Generator KEY = new Generator();

    @Override
    protected Random create(Instance instance) {
      return new Random(1);
    }
  }

  private DosModule() {}

  @RefalFunction("Arg s = e")
  public static Expr argument(Term number) {
    long index = Numbers.count(number, "Arg");
    Instance instance = Instance.current();
    if (index > instance.arguments().size()) {
      return Expr.EMPTY;
    }
    return Expr.chars(
        index == 0 ? instance.programName() : instance.arguments().get((int) index - 1));
  }

  @RefalFunction("Args = e")
  public static Expr arguments() {
    ExprBuilder all = new ExprBuilder();
    for (String argument : Instance.current().arguments()) {
      all.add(Expr.chars(argument));
    }
    return all.build();
  }

  @RefalFunction("GetEnv e = e")
  public static Expr environmentVariable(Expr name) {
    for (Term term : name) {
      if (!(term instanceof Char || term instanceof Word)) {
        throw Errors.invalidArgument("GetEnv", term);
      }
    }
    String value = Instance.current().environmentVariable(Text.of(name, "GetEnv"));
    return value == null ? Expr.EMPTY : Expr.chars(value);
  }

  @RefalFunction("Time = e")
  public static Expr time() {
    LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
    int month = (now.getMonthValue() - 1) * 3;
    return Expr.of(
        Int.of(now.getDayOfMonth()),
        Char.of(' '),
        Word.of(MONTHS.substring(month, month + 3)),
        Char.of(' '),
        Int.of(now.getYear()),
        Char.of(' '),
        Int.of(now.getHour()),
        Char.of(':'),
        Int.of(now.getMinute()),
        Char.of(':'),
        Int.of(now.getSecond()),
        Char.of('.'),
        Int.of(now.getNano() / NANOS_IN_HUNDREDTH));
  }

  @Intrinsic(Intrinsic.Kind.EXIT)
  @RefalFunction("Exit s =")
  public static void exit(Term status) {
    long code = Numbers.count(status, "Exit");
    if (code > 255) {
      throw Errors.invalidArgument("Exit", status);
    }
    Instance.exit((int) code);
  }

  @RefalFunction("Delay s =")
  public static void delay(Term milliseconds) {
    pause(Numbers.count(milliseconds, "Delay"));
  }

  @RefalFunction("Sleep s =")
  public static void sleep(Term seconds) {
    pause(Numbers.count(seconds, "Sleep") * 1000);
  }

  private static void pause(long milliseconds) {
    Instance.current().flush();
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException e) {
      throw new Halt.Interrupted();
    }
  }

  @RefalFunction("Random s = s")
  public static Term random(Term limit) {
    Random generator = Generator.KEY.get();
    if (limit instanceof Int small && small.value() > 0) {
      return Int.of(generator.nextLong(small.value()));
    }
    BigInteger bound = Numbers.big(limit, "Random");
    if (bound.signum() <= 0) {
      throw Errors.invalidArgument("Random", limit);
    }
    BigInteger value;
    do {
      value = new BigInteger(bound.bitLength(), generator);
    } while (value.compareTo(bound) >= 0);
    return Int.of(value);
  }

  @RefalFunction("Randomize =")
  public static void randomize() {
    Generator.KEY.get().setSeed(new Random().nextLong());
  }
}
