package dev.flinktable.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a {@code String} the type {@code VARCHAR(n)}. Writing refuses longer text, and does not cut
 * it. Reading takes any length.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Varchar {
  /** The greatest length in code points, at least 1. */
  int value();
}
