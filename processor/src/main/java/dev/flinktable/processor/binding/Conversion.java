package dev.flinktable.processor.binding;

import com.palantir.javapoet.ClassName;
import dev.flinktable.runtime.internal.model.Domain;
import java.util.List;

/** One step from a Java type towards the type that is stored, and back. */
public sealed interface Conversion {
  /** The conversions that need no annotation. */
  enum BuiltIn implements Conversion {
    CHARACTER,
    UUID,
    BIG_INTEGER,
    /** Changes nothing, but refuses a multiset's count below 1. */
    COUNT
  }

  /**
   * An enum, stored by name.
   *
   * @param constants the names in Java, in the order of the symbols
   */
  record EnumName(ClassName type, List<String> constants, Domain.Symbols symbols)
      implements Conversion {}

  /** A user's {@code Converter}. */
  record Custom(ClassName converter) implements Conversion {}
}
