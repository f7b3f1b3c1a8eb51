package dev.flinktable.runtime.internal.number;

/** Rounds a decimal to the nearest double, by Clinger's exact case and the Eisel-Lemire method. */
public final class FloatParser {
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** The bits of the product below the 54 that rounding looks at. */
  private static final long BELOW_ROUNDING = 0x1FF;

  private FloatParser() {}

  /**
   * Returns {@code digits * 10^exponent}, or NaN in the rare case that needs more than 128 bits or
   * is not a normal double. The digits are not negative.
   */
  public static double toDouble(long digits, int exponent) {
    if (digits < 1L << 53 && exponent <= 0 && exponent > -EXACT_POWERS.length) {
      return digits / EXACT_POWERS[-exponent];
    }
    if (digits == 0 || exponent < PowersOfTen.MIN || exponent > PowersOfTen.MAX) {
      return Double.NaN;
    }
    int shift = Long.numberOfLeadingZeros(digits);
    long normalized = digits << shift;
    long carried = PowersOfTen.unsignedMultiplyHigh(normalized, PowersOfTen.low(exponent));
    long middle = normalized * PowersOfTen.high(exponent) + carried;
    long top =
        PowersOfTen.unsignedMultiplyHigh(normalized, PowersOfTen.high(exponent))
            + PowersOfTen.carry(middle - carried, carried);
    boolean mayCarry = (top & BELOW_ROUNDING) == BELOW_ROUNDING && middle == -1;
    boolean mayTie = (top & BELOW_ROUNDING) == 0 && middle == 0;
    int topBit = (int) (top >>> 63);
    int biasedExponent = PowersOfTen.binaryExponent(exponent) + 63 + topBit - shift + 1023;
    if (mayCarry || mayTie || biasedExponent < 1 || biasedExponent > 2045) {
      return Double.NaN;
    }
    long significand = ((top >>> (9 + topBit)) + 1) >>> 1;
    // The leading bit adds 1 to the exponent, or 2 if rounding carried into it.
    return Double.longBitsToDouble(((biasedExponent - 1L) << 52) + significand);
  }

  /** Narrows a correctly rounded double, or returns NaN where rounding twice could go wrong. */
  public static float toFloat(double value) {
    boolean halfway = (Double.doubleToRawLongBits(value) & 0x1FFFFFFF) == 0x10000000;
    return halfway || (value != 0 && Math.abs(value) < Float.MIN_NORMAL)
        ? Float.NaN
        : (float) value;
  }
}
