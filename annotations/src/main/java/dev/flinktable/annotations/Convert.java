package dev.flinktable.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a value as another type. Size annotations beside this one apply to the stored type.
 *
 * @see Converters
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Convert {
  /** The converter. The table's package must be able to call its constructor without arguments. */
  Class<? extends Converter<?, ?>> value();
}
