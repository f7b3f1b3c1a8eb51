package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.internal.BadValue;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells UTF-8 from UTF-16 by JSON's first bytes, so that the reader only ever sees UTF-8. */
final class TextEncoding {
  private static final int PROBE = 4;

  private TextEncoding() {}

  static JsonReader reader(byte[] bytes, int offset, int length) {
    if (length >= 2 && bytes[offset] == '{' && bytes[offset + 1] != 0) {
      return new JsonReader(bytes, offset, offset + length);
    }
    ByteOrder order = utf16Order(bytes, offset, length);
    if (order == null) {
      return afterMark(bytes, offset, offset + length);
    }
    try {
      byte[] utf8 =
          new Utf16AsUtf8(new ByteArrayInputStream(bytes, offset, length), order).readAllBytes();
      return afterMark(utf8, 0, utf8.length);
    } catch (IOException e) {
      throw new UncheckedIOException("an array cannot fail to be read", e);
    }
  }

  /** The same stream in UTF-8, with its byte-order mark if it has one. */
  static InputStream asUtf8(InputStream in) throws IOException {
    PushbackInputStream whole = new PushbackInputStream(in, PROBE);
    byte[] head = whole.readNBytes(2);
    whole.unread(head);
    if (utf16Order(head, 0, head.length) == null) {
      return whole;
    }
    // Only now is it worth waiting for more bytes, which tell UTF-16 from UTF-32.
    head = whole.readNBytes(PROBE);
    whole.unread(head);
    return new Utf16AsUtf8(
        new BufferedInputStream(whole), Objects.requireNonNull(utf16Order(head, 0, head.length)));
  }

  private static JsonReader afterMark(byte[] bytes, int start, int end) {
    return new JsonReader(bytes, startsWithMark(bytes, start, end) ? start + 3 : start, end);
  }

  static boolean startsWithMark(byte[] bytes, int at, int end) {
    return end - at >= 3
        && bytes[at] == (byte) 0xEF
        && bytes[at + 1] == (byte) 0xBB
        && bytes[at + 2] == (byte) 0xBF;
  }

  /** JSON starts with an ASCII character, so without a mark a zero byte gives the order away. */
  private static @Nullable ByteOrder utf16Order(byte[] bytes, int at, int length) {
    if (length < 2) {
      return null;
    }
    int first = ((bytes[at] & 0xFF) << 8) | (bytes[at + 1] & 0xFF);
    boolean big = first == 0xFEFF || startsJson(first);
    boolean little = first == 0xFFFE || startsJson(Character.reverseBytes((char) first));
    if (length >= PROBE && little && bytes[at + 2] == 0 && bytes[at + 3] == 0) {
      throw new BadValue("is UTF-32; save it as UTF-8 or UTF-16");
    }
    return big ? ByteOrder.BIG_ENDIAN : little ? ByteOrder.LITTLE_ENDIAN : null;
  }

  private static boolean startsJson(int c) {
    return c == '{' || c == '[' || JsonScanner.isSpace(c);
  }
}
