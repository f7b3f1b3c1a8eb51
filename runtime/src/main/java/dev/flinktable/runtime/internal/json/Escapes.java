package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.Utf8;
import java.util.HexFormat;

/** The escapes in JSON's strings, in both directions. */
final class Escapes {
  static final int LONGEST = 6;

  private static final String ESCAPED = "\"\\\n\r\t\b\f/";
  private static final String LETTERS = "\"\\nrtbf/";
  private static final HexFormat HEX = HexFormat.of();

  private Escapes() {}

  /** Whether a char is one byte that stands for itself. */
  static boolean isPlain(char c) {
    return c >= ' ' && c < 0x80 && c != '"' && c != '\\';
  }

  /** Writes the escape of an ASCII char, and returns its end. */
  static int put(byte[] bytes, int at, char c) {
    int known = ESCAPED.indexOf(c);
    bytes[at] = '\\';
    if (known >= 0) {
      bytes[at + 1] = (byte) LETTERS.charAt(known);
      return at + 2;
    }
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
      if (bytes[at] != '\\') {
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
