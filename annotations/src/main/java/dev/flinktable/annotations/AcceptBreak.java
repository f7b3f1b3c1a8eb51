package dev.flinktable.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Accepts a change to a {@link FlinkTable} record after which stored rows no longer read back the
 * same.
 *
 * <p>The compiler's errors give the code. It accepts exactly the breaks that those errors name, and
 * only once: the next build notes them in the lock file, and from then on the annotation does
 * nothing and can be removed. It has no effect without {@code -Aflinktable.schemaDir}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface AcceptBreak {
  /** The code from the compiler's error. */
  String value();
}
