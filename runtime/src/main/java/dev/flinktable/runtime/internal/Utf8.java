package dev.flinktable.runtime.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Strict UTF-8: what the JDK would replace with a question mark is refused. */
public final class Utf8 {
  /** The most bytes that one Java char takes. */
  public static final int MAX_BYTES_PER_CHAR = 3;

  private static final long HIGH_BITS = 0x8080808080808080L;

  private Utf8() {}

  /** Encodes into a writer's buffer that has room for the worst case, and returns the end. */
  public static int encode(String text, byte[] buffer, int position) {
    int length = text.length();
    if (copyLatin1(text, buffer, position) && isAscii(buffer, position, length)) {
      return position + length;
    }
    return (int) (CharTable.UTF_8.encode(text, 0, buffer, position) >>> Integer.SIZE);
  }

  /** Copies a byte for each char, if none is above 255. */
  @SuppressWarnings(
      "deprecation") // It is exact for such text, and the only copy with no array between.
  public static boolean copyLatin1(String text, byte[] buffer, int position) {
    if (!isLatin1(text)) {
      return false;
    }
    text.getBytes(0, text.length(), buffer, position);
    return true;
  }

  /** The JIT drops this loop for a string that the JVM holds in one byte for each char. */
  public static boolean isLatin1(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }

  /** Encodes a char that is neither ASCII nor a surrogate, and returns the end. */
  public static int encodeWide(char c, byte[] buffer, int position) {
    if (c < 0x800) {
      buffer[position] = (byte) (0xC0 | (c >> 6));
      buffer[position + 1] = (byte) (0x80 | (c & 0x3F));
      return position + 2;
    }
    buffer[position] = (byte) (0xE0 | (c >> 12));
    buffer[position + 1] = (byte) (0x80 | ((c >> 6) & 0x3F));
    buffer[position + 2] = (byte) (0x80 | (c & 0x3F));
    return position + 3;
  }

  /** Encodes the surrogate pair that starts at the index, and returns the end. */
  public static int encodePair(String text, int index, byte[] buffer, int position) {
    int codePoint = text.codePointAt(index);
    if (codePoint < Character.MIN_SUPPLEMENTARY_CODE_POINT) {
      throw new BadValue("has a lone surrogate at index " + index + ", which UTF-8 cannot hold");
    }
    return encodeSupplementary(codePoint, buffer, position);
  }

  public static int encodeSupplementary(int codePoint, byte[] buffer, int position) {
    buffer[position] = (byte) (0xF0 | (codePoint >> 18));
    buffer[position + 1] = (byte) (0x80 | ((codePoint >> 12) & 0x3F));
    buffer[position + 2] = (byte) (0x80 | ((codePoint >> 6) & 0x3F));
    buffer[position + 3] = (byte) (0x80 | (codePoint & 0x3F));
    return position + 4;
  }

  public static String decode(byte[] bytes, int offset, int length) {
    return isAscii(bytes, offset, length)
        ? ascii(bytes, offset, length)
        : decodeAny(bytes, offset, length);
  }

  /** Makes a string of bytes that are known to be ASCII. */
  @SuppressWarnings(
      "deprecation") // Right for ASCII, and the only constructor small enough to inline.
  public static String ascii(byte[] bytes, int offset, int length) {
    return new String(bytes, 0, offset, length);
  }

  private static boolean isAscii(byte[] bytes, int offset, int length) {
    long bits = 0;
    if (length >= Long.BYTES) {
      int last = offset + length - Long.BYTES;
      for (int i = offset; i < last; i += Long.BYTES) {
        bits |= LittleEndian.getLong(bytes, i);
      }
      bits |= LittleEndian.getLong(bytes, last);
    } else if (offset <= bytes.length - Long.BYTES) {
      bits = LittleEndian.getLong(bytes, offset) & ~(-1L << (Byte.SIZE * length));
    } else {
      for (int i = 0; i < length; i++) {
        bits |= bytes[offset + i];
      }
    }
    return (bits & HIGH_BITS) == 0;
  }

  private static String decodeAny(byte[] bytes, int offset, int length) {
    String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      // The replacement character is either the JDK's mark of bad bytes, or really in the text.
      try {
        return StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes, offset, length))
            .toString();
      } catch (CharacterCodingException e) {
        throw new BadValue("is not valid UTF-8", e);
      }
    }
    return text;
  }
}
