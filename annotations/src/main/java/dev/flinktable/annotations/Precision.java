package dev.flinktable.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets how many digits of a second a {@code LocalTime}, {@code LocalDateTime} or {@code Instant}
 * keeps; without it, 3. Writing cuts off the rest, as a SQL cast does.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Precision {
  /** 0 to 9. JSON carries at most 3; Avro carries 3 for a time and 6 for a timestamp. */
  int value();
}
