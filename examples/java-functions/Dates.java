import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import refal.runtime.RefalFunction;

/** Dates for Refal. A LocalDate travels through the program as a symbol. */
public class Dates {
  @RefalFunction("ParseDate e.Text = s.Date")
  public static LocalDate parse(String text) {
    return LocalDate.parse(text);
  }

  @RefalFunction(value = "DaysBetween s.From s.To = s.Days", pure = true)
  public static long daysBetween(LocalDate from, LocalDate to) {
    return ChronoUnit.DAYS.between(from, to);
  }

  @RefalFunction(value = "Weekday s.Date = s.Word", pure = true)
  public static String weekday(LocalDate date) {
    return date.getDayOfWeek().name();
  }
}
