package dev.flinktable.runtime.internal.number;

import java.util.Arrays;

/**
 * Writes the shortest decimal that reads back as the same finite double or float, by Giulietti's
 * Schubfach method, as {@link Double#toString} does since Java 19. Each method returns the end.
 */
public final class FloatPrinter {
  /**
   * The least number of that length. All but the tiniest doubles have that many digits, or one
   * fewer.
   */
  private static final long SEVENTEEN_DIGITS = 10_000_000_000_000_000L;

  private FloatPrinter() {}

  public static int putDouble(byte[] bytes, int at, double value) {
    long bits = Double.doubleToRawLongBits(value);
    bytes[at] = '-';
    // Prices and the like: ten digits or fewer that read back the same are the shortest that do.
    double thousandths = Math.rint(Math.abs(value) * 1000);
    if (thousandths < 1e10 && thousandths / 1000 == Math.abs(value)) {
      return Digits.putThousandths(bytes, at + (int) (bits >>> 63), (long) thousandths);
    }
    return put(
        bytes,
        at + (int) (bits >>> 63),
        bits & ((1L << 52) - 1),
        (int) (bits >>> 52) & 0x7FF,
        52,
        1023);
  }

  public static int putFloat(byte[] bytes, int at, float value) {
    int bits = Float.floatToRawIntBits(value);
    bytes[at] = '-';
    return put(bytes, at + (bits >>> 31), bits & ((1 << 23) - 1), (bits >>> 23) & 0xFF, 23, 127);
  }

  private static int put(
      byte[] bytes, int at, long fraction, int biasedExponent, int fractionBits, int bias) {
    if (fraction == 0 && biasedExponent == 0) {
      return Digits.putFixed(bytes, at, 0, 1);
    }
    long significand = biasedExponent == 0 ? fraction : fraction | (1L << fractionBits);
    int exponent = Math.max(biasedExponent, 1) - bias - fractionBits;
    // At a power of two, the neighbour below is half as far away as the one above.
    boolean lopsided = fraction == 0 && biasedExponent > 1;
    int decimalExponent = (exponent * 1_262_611 - (lopsided ? 524_031 : 0)) >> 22;
    // The layout has room for two digits, so the very smallest values get a second, as in the JDK.
    if (significand < (fractionBits == 52 ? 3 : 8)) {
      return layOut(
          bytes,
          at,
          shortest(10 * significand, exponent, -decimalExponent, false),
          decimalExponent - 1);
    }
    return layOut(
        bytes, at, shortest(significand, exponent, -decimalExponent, lopsided), decimalExponent);
  }

  /**
   * The integer with the most trailing zeros among those that round to the value times 10^power.
   */
  private static long shortest(long significand, int exponent, int power, boolean lopsided) {
    long high = PowersOfTen.high(power);
    long low = PowersOfTen.low(power) + (power >= 0 && power <= PowersOfTen.LAST_EXACT ? 0 : 1);
    int shift = exponent + PowersOfTen.binaryExponent(power) + 1;
    long odd = significand & 1;
    // All three are in quarters.
    long value = scale(high, low, (4 * significand) << shift);
    long least = scale(high, low, (4 * significand - (lopsided ? 1 : 2)) << shift) + odd;
    long most = scale(high, low, (4 * significand + 2) << shift) - odd;

    long below = value >> 2;
    long tenBelow = below / 10 * 10;
    // Which of the candidates fit cannot be predicted, so these are bits and not branches.
    long upperTenFits = atMost(4 * (tenBelow + 10), most);
    long oneTenFits = (atMost(least, 4 * tenBelow) ^ upperTenFits) & atMost(100, below);
    long upperFits = atMost(4 * (below + 1), most);
    long onlyOneFits = atMost(least, 4 * below) ^ upperFits;
    long upperIsNearer = atMost(4 * below + 3, value + (below & 1));
    long nearest = below + ((upperFits & onlyOneFits) | (upperIsNearer & ~onlyOneFits));
    return nearest + oneTenFits * (tenBelow + 10 * upperTenFits - nearest);
  }

  /** 1 if the first is not above the second, and otherwise 0. */
  private static long atMost(long first, long second) {
    return (first - second - 1) >>> 63;
  }

  /** The top 64 bits of the product, made odd if anything was cut off. */
  private static long scale(long high, long low, long factor) {
    long carried = PowersOfTen.unsignedMultiplyHigh(low, factor);
    long middle = high * factor + carried;
    long top =
        PowersOfTen.unsignedMultiplyHigh(high, factor) + PowersOfTen.carry(high * factor, carried);
    return top | (middle >>> 1 == 0 ? 0 : 1);
  }

  /** Writes {@code digits * 10^exponent}. */
  private static int layOut(byte[] bytes, int at, long digits, int exponent) {
    long hasSixteen = atMost(digits, SEVENTEEN_DIGITS - 1);
    int whole = 17 - (int) hasSixteen + exponent;
    return digits >= SEVENTEEN_DIGITS / 10 && whole >= 1 && whole <= 7
        ? Digits.putSeventeen(bytes, at, digits * (1 + 9 * hasSixteen), whole)
        : layOutAny(bytes, at, digits, exponent);
  }

  private static int layOutAny(byte[] bytes, int at, long digits, int exponent) {
    int end = Digits.putNatural(bytes, at + 1, digits);
    int wholeDigits = end - (at + 1) + exponent;
    if (wholeDigits > 7 || wholeDigits < -2) {
      end = insertPoint(bytes, at, end, 1);
      bytes[end] = 'E';
      return Digits.putLong(bytes, end + 1, wholeDigits - 1);
    }
    if (wholeDigits > 0) {
      return insertPoint(bytes, at, end, wholeDigits);
    }
    int zeros = 1 - wholeDigits;
    System.arraycopy(bytes, at + 1, bytes, at + 1 + zeros, end - (at + 1));
    Arrays.fill(bytes, at + 1, at + 1 + zeros, (byte) '0');
    return insertPoint(bytes, at, end + zeros, 1);
  }

  /** Moves the whole digits one place left, and trims the fraction to at least one digit. */
  private static int insertPoint(byte[] bytes, int at, int digitsEnd, int wholeDigits) {
    int point = at + wholeDigits;
    int end = digitsEnd;
    while (end < point + 2) {
      bytes[end++] = '0';
    }
    for (int i = at; i < point; i++) {
      bytes[i] = bytes[i + 1];
    }
    bytes[point] = '.';
    while (end > point + 2 && bytes[end - 1] == '0') {
      end--;
    }
    return end;
  }
}
