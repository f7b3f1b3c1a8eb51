package dev.flinktable.runtime.internal.model;

import dev.flinktable.annotations.foreign.Encoding;
import java.util.Set;

/**
 * A type with no parts.
 *
 * @param size the length of text or bytes, the precision of a decimal or a time, and otherwise 0
 * @param scale a decimal's scale, and otherwise 0
 * @param domain which of the type's values the record can hold
 */
public record Scalar(
    Kind kind, int size, int scale, Domain domain, boolean nullable, Set<Encoding> encodings)
    implements Type {
  /** The length of STRING and BYTES. */
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  public static final int MAX_DECIMAL_PRECISION = 38;
  public static final int MAX_TIME_PRECISION = 9;
  public static final Scalar STRING = of(Kind.VARCHAR, UNBOUNDED);
  public static final Scalar BYTES = of(Kind.VARBINARY, UNBOUNDED);

  public Scalar {
    encodings = Set.copyOf(encodings);
  }

  /** A NOT NULL type that has no size. */
  public static Scalar of(Kind kind) {
    return of(kind, 0);
  }

  /** A NOT NULL type with a length or a time precision. */
  public static Scalar of(Kind kind, int size) {
    return new Scalar(kind, size, 0, Domain.Plain.ANY, false, Set.of());
  }

  public static Scalar decimal(int precision, int scale) {
    return new Scalar(Kind.DECIMAL, precision, scale, Domain.Plain.ANY, false, Set.of());
  }

  public Scalar withDomain(Domain domain) {
    return new Scalar(kind, size, scale, domain, nullable, encodings);
  }

  @Override
  public Scalar withNullable(boolean nullable) {
    return new Scalar(kind, size, scale, domain, nullable, encodings);
  }

  @Override
  public Scalar withEncodings(Set<Encoding> encodings) {
    return new Scalar(kind, size, scale, domain, nullable, encodings);
  }
}
