package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.internal.CharTable;
import dev.flinktable.runtime.internal.LittleEndian;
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

  private static final byte[] UNESCAPED = new byte[256];

  static {
    for (int i = 0; i < LETTERS.length(); i++) {
      UNESCAPED[LETTERS.charAt(i)] = (byte) ESCAPED.charAt(i);
    }
  }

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

  /** Counts the plain bytes that a part of a writer's buffer starts with. */
  static int plainLength(byte[] bytes, int start, int length) {
    int done = 0;
    long stops;
    do {
      long word = LittleEndian.getLong(bytes, start + done);
      stops = special(word) | (word & HIGH_BITS);
      done += Long.BYTES;
    } while (stops == 0 && done < length);
    return Math.min(length, done - Long.BYTES + (Long.numberOfTrailingZeros(stops) >>> 3));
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

  /** What a backslash and a letter stand for, or 0 if they are no short escape. */
  static byte unescape(byte letter) {
    return UNESCAPED[letter & 0xFF];
  }
}
