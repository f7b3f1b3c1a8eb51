package dev.flinktable.runtime.internal.model;

import dev.flinktable.annotations.foreign.Encoding;
import java.util.Set;

/**
 * An ARRAY.
 *
 * @param distinct whether the record holds it as a set, and so cannot read an element twice
 */
public record ArrayOf(Type element, boolean distinct, boolean nullable, Set<Encoding> encodings)
    implements Type {
  public ArrayOf {
    encodings = Set.copyOf(encodings);
  }

  /** A NOT NULL array. */
  public static ArrayOf of(Type element) {
    return new ArrayOf(element, false, false, Set.of());
  }

  public ArrayOf withElement(Type element) {
    return new ArrayOf(element, distinct, nullable, encodings);
  }

  @Override
  public ArrayOf withNullable(boolean nullable) {
    return new ArrayOf(element, distinct, nullable, encodings);
  }

  @Override
  public ArrayOf withEncodings(Set<Encoding> encodings) {
    return new ArrayOf(element, distinct, nullable, encodings);
  }
}
