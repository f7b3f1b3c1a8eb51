package dev.flinktable.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a {@code byte[]} the type {@code BINARY(n)}. Writing refuses an array of another length.
 * Reading Protobuf or JSON takes any.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Binary {
  /** The exact length in bytes, at least 1. */
  int value();
}
