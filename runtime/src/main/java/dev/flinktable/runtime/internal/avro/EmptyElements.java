package dev.flinktable.runtime.internal.avro;

import dev.flinktable.runtime.internal.BadValue;

/**
 * The limit on array elements that take no bytes, such as records without fields. The length of the
 * data bounds every other count, but ten bytes can claim any number of these.
 */
final class EmptyElements {
  private static final int MOST_IN_A_ROW = 1 << 16;

  private EmptyElements() {}

  /** Returns a row's new total. */
  static int add(int total, long more) {
    if (more > MOST_IN_A_ROW - total) {
      throw new BadValue("has more elements of no bytes than a row's limit of " + MOST_IN_A_ROW);
    }
    return total + (int) more;
  }
}
