package dev.flinktable.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a {@code String} the type {@code CHAR(n)}. Writing refuses text of another length, and does
 * not pad it. Reading takes any length.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Char {
  /** The exact length in code points, at least 1. */
  int value();
}
