package dev.flinktable.fuzz;

import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Plain;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * What came of reading one row.
 *
 * @param row the {@linkplain Plain plain} row, or null if it was refused
 */
record Outcome(Object row, String refusal) {
  /** Reads from the middle of an array, between bytes that would pass for more of the row. */
  static <T> Outcome of(TableSerializer<T> serializer, byte[] input, byte padding) {
    byte[] padded = new byte[input.length + 40];
    Arrays.fill(padded, padding);
    System.arraycopy(input, 0, padded, 20, input.length);
    Outcome alone = of(() -> serializer.deserialize(input));
    agree(alone, of(() -> serializer.deserialize(padded, 20, input.length)), "a part of an array");
    return alone;
  }

  static Outcome of(Supplier<?> read) {
    try {
      return new Outcome(Plain.of(read.get()), "");
    } catch (RowFormatException e) {
      return refused(e);
    }
  }

  /** Generated code wraps whatever is thrown, so a bug in a reader shows only in the problem. */
  static Outcome refused(RowFormatException e) {
    if (e.getCause() != null && e.problem().startsWith(e.getCause().getClass().getName())) {
      throw new AssertionError("an exception escaped from the reader", e);
    }
    return new Outcome(null, e.getMessage());
  }

  static Outcome expected(Supplier<Object> oracle) {
    try {
      return new Outcome(oracle.get(), "");
    } catch (Refused e) {
      return new Outcome(null, e.getMessage());
    }
  }

  static void agree(Object expected, Object actual, String what) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError(what + ": expected " + expected + ", but was " + actual);
    }
  }

  /** Both are the same row, or both are refusals, for whatever reason. */
  void mustMatch(Outcome expected) {
    if (!Objects.equals(expected.row, row)) {
      throw new AssertionError("expected " + expected + ", but was " + this);
    }
  }

  boolean isRefused() {
    return row == null;
  }
}
