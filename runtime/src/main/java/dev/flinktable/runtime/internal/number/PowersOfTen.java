package dev.flinktable.runtime.internal.number;

import java.math.BigInteger;

/** The first 128 bits of each power of ten that a double can meet, rounded down. */
final class PowersOfTen {
  static final int MIN = -342;
  static final int MAX = 324;

  /** The highest power whose first 128 bits are all of it. */
  static final int LAST_EXACT = 55;

  private static final long[] HALVES = new long[2 * (MAX - MIN + 1)];

  static {
    BigInteger power = BigInteger.ONE;
    for (int exponent = 0; exponent <= -MIN; exponent++, power = power.multiply(BigInteger.TEN)) {
      if (exponent <= MAX) {
        store(exponent, power.shiftLeft(128 - power.bitLength()));
      }
      if (exponent > 0) {
        store(-exponent, BigInteger.ONE.shiftLeft(127 + power.bitLength()).divide(power));
      }
    }
  }

  private PowersOfTen() {}

  private static void store(int exponent, BigInteger bits) {
    HALVES[2 * (exponent - MIN)] = bits.shiftRight(64).longValue();
    HALVES[2 * (exponent - MIN) + 1] = bits.longValue();
  }

  static long high(int exponent) {
    return HALVES[2 * (exponent - MIN)];
  }

  static long low(int exponent) {
    return HALVES[2 * (exponent - MIN) + 1];
  }

  /** The floor of {@code log2(10^exponent)}. */
  static int binaryExponent(int exponent) {
    return (exponent * 1_741_647) >> 19;
  }

  /** 1 if the unsigned sum overflows, and otherwise 0. */
  static long carry(long a, long b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  static long unsignedMultiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }
}
