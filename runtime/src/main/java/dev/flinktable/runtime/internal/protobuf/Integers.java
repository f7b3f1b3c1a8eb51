package dev.flinktable.runtime.internal.protobuf;

import dev.flinktable.runtime.internal.Values;

/** The integer encodings that only foreign schemas use. */
public final class Integers {
  private Integers() {}

  public static long toZigZag(long value) {
    return (value << 1) ^ (value >> 63);
  }

  public static long fromZigZag(long encoded) {
    return (encoded >>> 1) ^ -(encoded & 1);
  }

  public static long unsigned32(long value) {
    if (value >>> 32 != 0) {
      throw Values.overflow(value, "an unsigned 32-bit field");
    }
    return value;
  }

  public static long toUnsigned64(long value) {
    if (value < 0) {
      throw Values.overflow(value, "an unsigned 64-bit field");
    }
    return value;
  }

  public static long fromUnsigned64(long bits) {
    if (bits < 0) {
      throw Values.overflow(Long.toUnsignedString(bits), "BIGINT");
    }
    return bits;
  }
}
