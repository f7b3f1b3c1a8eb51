package dev.flinktable.runtime.internal.model;

import dev.flinktable.annotations.foreign.Encoding;
import java.util.Set;

/** A MAP, or a MULTISET, which every format stores as a map to INT NOT NULL. */
public record MapOf(
    Type key, Type value, boolean multiset, boolean nullable, Set<Encoding> encodings)
    implements Type {
  public MapOf {
    encodings = Set.copyOf(encodings);
  }

  /** A NOT NULL map. */
  public static MapOf of(Type key, Type value) {
    return new MapOf(key, value, false, false, Set.of());
  }

  /** A NOT NULL multiset. */
  public static MapOf multiset(Type element) {
    return new MapOf(element, Scalar.of(Kind.INT), true, false, Set.of());
  }

  /** Whether JSON and Avro store it as their own map, and not as an array of entries. */
  public boolean keyedByText() {
    return key instanceof Scalar scalar && scalar.kind().isText();
  }

  public MapOf withEntry(Type key, Type value) {
    return new MapOf(key, value, multiset, nullable, encodings);
  }

  @Override
  public MapOf withNullable(boolean nullable) {
    return new MapOf(key, value, multiset, nullable, encodings);
  }

  @Override
  public MapOf withEncodings(Set<Encoding> encodings) {
    return new MapOf(key, value, multiset, nullable, encodings);
  }
}
