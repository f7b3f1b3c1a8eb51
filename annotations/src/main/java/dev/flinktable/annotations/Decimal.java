package dev.flinktable.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a {@code BigDecimal} the type {@code DECIMAL(precision, scale)}. A value that does not fit
 * without rounding is refused.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Decimal {
  /** The count of all digits, 1 to 38. */
  int precision();

  /** The count of digits after the point, 0 to the precision. */
  int scale();
}
