package dev.flinktable.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a {@code byte[]} the type {@code VARBINARY(n)}. Writing refuses a longer array. Reading
 * takes any length.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Varbinary {
  /** The greatest length in bytes, at least 1. */
  int value();
}
