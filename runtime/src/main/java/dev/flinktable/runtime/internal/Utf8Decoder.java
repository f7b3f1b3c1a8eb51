package dev.flinktable.runtime.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Decodes and checks text that is not all ASCII. It first finds where the characters of a block
 * start, so that each is decoded with no branch on its length, and without waiting for the one
 * before.
 */
final class Utf8Decoder {
  private static final int BLOCK = Long.SIZE;

  /** A block's last character is loaded as four bytes. */
  private static final int BLOCK_READ = BLOCK + 3;

  /** In place of an entry, for a first byte that needs a closer look. */
  private static final int RARE = -1;

  /**
   * By first byte: the character's length, then that byte's bits, then how far to shift them down.
   */
  private static final int[] LEADS = IntStream.range(0, 256).map(Utf8Decoder::lead).toArray();

  private Utf8Decoder() {}

  private static int lead(int first) {
    if (first < 0x80) {
      return (1 << 24) | (first << 12) | 12;
    }
    if (first >= 0xC2 && first < 0xE0) {
      return (2 << 24) | ((first & 0x1F) << 12) | 6;
    }
    return first > 0xE0 && first < 0xF0 && first != 0xED
        ? (3 << 24) | ((first & 0x0F) << 12)
        : RARE;
  }

  static String decode(byte[] bytes, int offset, int length) {
    // With room for a block more, since bad bytes are only noticed at its end.
    char[] chars = new char[length + Math.min(length, BLOCK)];
    int count = 0;
    for (int at = offset, end = offset + length; at < end; ) {
      long done =
          at <= bytes.length - BLOCK_READ
              ? block(bytes, at, end - at, chars, count)
              : block(Arrays.copyOfRange(bytes, at, at + BLOCK_READ), 0, end - at, chars, count);
      at += (int) (done >>> Integer.SIZE);
      count = (int) done;
    }
    return new String(chars, 0, count);
  }

  /** Returns the new count of chars, and above it how many bytes were used. */
  private static long block(byte[] bytes, int base, int available, char[] chars, int from) {
    long starts = starts(bytes, base);
    // Unless the text ends here, the last character may be cut, and is left for the next block.
    int end = available <= BLOCK ? available : Long.SIZE - 1 - Long.numberOfLeadingZeros(starts);
    starts &= -1L >>> (BLOCK - end);
    int count = from;
    int expected = 0;
    int misplaced = 0;
    for (; starts != 0; starts &= starts - 1) {
      int start = Long.numberOfTrailingZeros(starts);
      int word = LittleEndian.getInt(bytes, base + start);
      int lead = LEADS[word & 0xFF];
      misplaced |= start ^ expected;
      if (lead == RARE) {
        int codePoint = rare(word);
        if (misplaced != 0) {
          throw invalid();
        }
        if (Character.isSupplementaryCodePoint(codePoint)) {
          chars[count++] = Character.highSurrogate(codePoint);
          chars[count++] = Character.lowSurrogate(codePoint);
        } else {
          chars[count++] = (char) codePoint;
        }
        expected = start + 2 + Character.charCount(codePoint);
      } else {
        chars[count++] = (char) (((lead & 0x7F000) | following(word)) >> lead);
        expected = start + (lead >>> 24);
      }
    }
    // Each character ends where the next starts only if it has just its own continuation bytes.
    if (misplaced != 0 || expected != end || end == 0) {
      throw invalid();
    }
    return ((long) end << Integer.SIZE) | count;
  }

  /** A bit for each byte of a block that is no continuation byte. */
  private static long starts(byte[] bytes, int base) {
    long starts = 0;
    for (int i = 0; i < BLOCK; i += Long.BYTES) {
      long word = LittleEndian.getLong(bytes, base + i);
      long isStart = (~word | (word << 1)) & 0x8080808080808080L;
      // The product gathers the eight high bits in its top byte.
      starts |= ((isStart * 0x0002040810204081L) >>> 56) << i;
    }
    return starts;
  }

  /** The twelve bits of the second and third bytes. */
  private static int following(int word) {
    return ((word >> 2) & 0xFC0) | ((word >> 16) & 0x3F);
  }

  /** A character of four bytes, or of three that might be a surrogate or too long a form. */
  private static int rare(int word) {
    int first = word & 0xFF;
    int bits = ((first & 0x0F) << 12) | following(word);
    int codePoint = first >= 0xF0 ? (bits << 6) | ((word >> 24) & 0x3F) : bits;
    if (first >= 0xF0
        ? Character.isSupplementaryCodePoint(codePoint)
        : first >= 0xE0 && bits >= 0x800 && !Character.isSurrogate((char) bits)) {
      return codePoint;
    }
    throw invalid();
  }

  private static BadValue invalid() {
    return new BadValue(Utf8.INVALID);
  }
}
