package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.CharTable;
import dev.flinktable.runtime.internal.LittleEndian;
import dev.flinktable.runtime.internal.Utf8;
import java.util.HexFormat;

/** The escapes in JSON's strings, in both directions. */
final class Escapes {
  static final int LONGEST = 6;

  private static final String ESCAPED = "\"\\\n\r\t\b\f/";
  private static final String LETTERS = "\"\\nrtbf/";
  private static final HexFormat HEX = HexFormat.of();

  static final long HIGH_BITS = 0x8080808080808080L;
  private static final long ONES = 0x0101010101010101L;

  /** Writes every char but those that need the longest escape. */
  static final CharTable SHORT = new CharTable(Escapes::shortForm);

  private Escapes() {}

  /** Whether a char is one byte that stands for itself. */
  static boolean isPlain(char c) {
    return c >= ' ' && c < 0x80 && c != '"' && c != '\\';
  }

  /**
   * Marks with its high bit the first quote, backslash or control character in a word, if there is
   * one.
   */
  static long special(long word) {
    // A subtraction borrows from a byte's high bit where the byte is below what is subtracted.
    long borrows =
        ((word ^ (ONES * '"')) - ONES) | ((word ^ (ONES * '\\')) - ONES) | (word - ONES * ' ');
    return borrows & ~word & HIGH_BITS;
  }

  /** Counts plain bytes in a writer's buffer, where a quote is known to follow. */
  static int plainLength(byte[] bytes, int start) {
    for (int at = start; ; at += Long.BYTES) {
      long word = LittleEndian.getLong(bytes, at);
      long stops = special(word) | (word & HIGH_BITS);
      if (stops != 0) {
        return at - start + (Long.numberOfTrailingZeros(stops) >>> 3);
      }
    }
  }

  private static String shortForm(int c) {
    if (isPlain((char) c)) {
      return String.valueOf((char) c);
    }
    return ESCAPED.indexOf(c) < 0 ? "too long" : "\\" + LETTERS.charAt(ESCAPED.indexOf(c));
  }

  /** Writes the six-byte escape of a control character, and returns its end. */
  static int putLong(byte[] bytes, int at, char c) {
    bytes[at] = '\\';
    bytes[at + 1] = 'u';
    bytes[at + 2] = '0';
    bytes[at + 3] = '0';
    bytes[at + 4] = (byte) HEX.toHighHexDigit(c);
    bytes[at + 5] = (byte) HEX.toLowHexDigit(c);
    return at + 6;
  }

  /** Decodes the inside of a string, in which each backslash is followed by at least one byte. */
  static String decode(byte[] bytes, int start, int end) {
    byte[] plain = new byte[end - start];
    int length = 0;
    for (int at = start; at < end; ) {
      if (bytes[at] != '\\' && at <= end - Long.BYTES) {
        long word = LittleEndian.getLong(bytes, at);
        LittleEndian.setLong(plain, length, word);
        long stops = special(word);
        int run = stops == 0 ? Long.BYTES : Long.numberOfTrailingZeros(stops) >>> 3;
        at += run;
        length += run;
      } else if (bytes[at] != '\\') {
        plain[length++] = bytes[at++];
      } else if (bytes[at + 1] != 'u') {
        plain[length++] = unescape(bytes[at + 1]);
        at += 2;
      } else {
        char unit = unit(bytes, at, end);
        at += 6;
        if (unit < 0x80) {
          plain[length++] = (byte) unit;
        } else if (!Character.isSurrogate(unit)) {
          length = Utf8.encodeWide(unit, plain, length);
        } else {
          length = Utf8.encodeSupplementary(pair(unit, bytes, at, end), plain, length);
          at += 6;
        }
      }
    }
    return Utf8.decode(plain, 0, length);
  }

  private static byte unescape(byte letter) {
    int known = LETTERS.indexOf(letter);
    if (known < 0) {
      throw new BadValue(
          "has a backslash before " + JsonScanner.describeByte(letter) + ", which is no escape");
    }
    return (byte) ESCAPED.charAt(known);
  }

  private static int pair(char high, byte[] bytes, int at, int end) {
    char low = at < end && bytes[at] == '\\' && bytes[at + 1] == 'u' ? unit(bytes, at, end) : 0;
    if (!Character.isSurrogatePair(high, low)) {
      throw new BadValue("has the lone surrogate \\u" + HEX.toHexDigits(high));
    }
    return Character.toCodePoint(high, low);
  }

  private static char unit(byte[] bytes, int escape, int end) {
    int unit = 0;
    for (int at = escape + 2; at < escape + 6; at++) {
      if (at >= end || !HexFormat.isHexDigit(bytes[at])) {
        throw new BadValue("has a \\u without four hexadecimal digits");
      }
      unit = (unit << 4) | HexFormat.fromHexDigit(bytes[at]);
    }
    return (char) unit;
  }
}
