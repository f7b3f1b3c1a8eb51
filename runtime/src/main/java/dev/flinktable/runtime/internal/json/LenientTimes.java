package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.Times;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times in quotes: ISO or SQL spellings, or the usual number. */
final class LenientTimes {
  private static final Pattern TIMESTAMP =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[Tt ]([\\d:.]++) ?([Zz]|UTC|[+-][\\d:]++)?)?");
  private static final Pattern DAY_OR_MONTH_FIRST =
      Pattern.compile("\\d{1,2}[/.-]\\d{1,2}[/.-]\\d{2,4}.*");
  private static final Pattern WITHOUT_SEPARATORS =
      Pattern.compile("(?:19|20)\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])(?:\\d{6})?");

  private static final String A_DATE = "a date such as 2024-05-01";
  private static final String A_TIME = "a time such as 20:17:40";
  private static final String A_TIMESTAMP = "a timestamp such as 2024-05-01T20:17:40";

  private LenientTimes() {}

  static LocalDate date(String text) {
    return LenientValues.isNumber(text)
        ? Times.dateOfEpochDay(LenientValues.toLong(text))
        : Times.inRange(parse(text, A_DATE, LocalDate::parse));
  }

  static LocalTime time(String text) {
    return LenientValues.isNumber(text)
        ? Times.timeOfMilli(LenientValues.toLong(text))
        : parse(text, A_TIME, LocalTime::parse);
  }

  /** Without an offset, it is UTC. */
  static Instant instant(String text) {
    Instant instant = withOffset(text).toInstant();
    return Times.instant(instant.getEpochSecond(), instant.getNano());
  }

  static LocalDateTime timestamp(String text) {
    OffsetDateTime time = withOffset(text);
    if (!time.getOffset().equals(ZoneOffset.UTC)) {
      throw new BadValue(
          BadValue.quote(text)
              + " is ambiguous: it has an offset, but the column has no time zone");
    }
    Times.inRange(time.toLocalDate());
    return time.toLocalDateTime();
  }

  private static OffsetDateTime withOffset(String text) {
    if (WITHOUT_SEPARATORS.matcher(text.strip()).matches()) {
      throw new BadValue(
          BadValue.quote(text)
              + " is ambiguous: it is both a date and a count of milliseconds. Write "
              + A_TIMESTAMP
              + ", or the number without quotes");
    }
    return LenientValues.isNumber(text)
        ? Times.instantOfMilli(LenientValues.toLong(text)).atOffset(ZoneOffset.UTC)
        : parse(text, A_TIMESTAMP, LenientTimes::parseTimestamp);
  }

  private static OffsetDateTime parseTimestamp(String text) {
    Matcher parts = TIMESTAMP.matcher(text);
    if (!parts.matches()) {
      throw new DateTimeException("it is neither the ISO nor the SQL spelling");
    }
    String time = parts.group(2);
    String offset = parts.group(3);
    return OffsetDateTime.of(
        LocalDate.parse(parts.group(1)),
        time == null ? LocalTime.MIDNIGHT : LocalTime.parse(time),
        offset == null || Character.isLetter(offset.charAt(0))
            ? ZoneOffset.UTC
            : ZoneOffset.of(offset));
  }

  private static <T> T parse(String text, String expected, Function<String, T> parser) {
    try {
      return parser.apply(text.strip());
    } catch (DateTimeException e) {
      String problem =
          !expected.equals(A_TIME) && DAY_OR_MONTH_FIRST.matcher(text.strip()).matches()
              ? " is ambiguous, since day or month may come first. Write "
              : " is not ";
      throw new BadValue(BadValue.quote(text) + problem + expected, e);
    }
  }
}
