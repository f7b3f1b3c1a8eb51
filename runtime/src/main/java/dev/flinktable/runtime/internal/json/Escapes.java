package dev.flinktable.runtime.internal.json;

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

  private static final long ONES = 0x0101010101010101L;

  private static final byte[] UNESCAPED = new byte[256];

  static {
    for (int i = 0; i < LETTERS.length(); i++) {
      UNESCAPED[LETTERS.charAt(i)] = (byte) ESCAPED.charAt(i);
    }
  }

  private static final class Lazy {
    static final CharTable TABLE = new CharTable(Escapes::shortForm);
  }

  private Escapes() {}

  /** Writes every char but those that need the longest escape. */
  static CharTable shortForms() {
    return Lazy.TABLE;
  }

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
    // Flipping one bit puts the quote right after the control characters.
    long borrows = ((word ^ (ONES * 2)) - ONES * (' ' + 1)) | ((word ^ (ONES * '\\')) - ONES);
    return borrows & ~word & Utf8.HIGH_BITS;
  }

  /** Whether a part of a writer's buffer is all plain. It may look at two words beyond. */
  static boolean isPlain(byte[] bytes, int start, int length) {
    // Two words at a time, so that most strings take one turn, whose end can be predicted.
    for (int done = 0; ; done += 2 * Long.BYTES) {
      int zeros = Long.numberOfTrailingZeros(notPlain(bytes, start + done));
      zeros +=
          Long.numberOfTrailingZeros(notPlain(bytes, start + done + Long.BYTES)) & -(zeros >>> 6);
      if (done + (zeros >>> 3) >= length) {
        return true;
      }
      if (zeros < 2 * Long.SIZE) {
        return false;
      }
    }
  }

  private static long notPlain(byte[] bytes, int at) {
    long word = LittleEndian.getLong(bytes, at);
    return special(word) | (word & Utf8.HIGH_BITS);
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
