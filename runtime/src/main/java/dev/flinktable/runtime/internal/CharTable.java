package dev.flinktable.runtime.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Encodes mixed text as UTF-8 with no branch on a char's length, which could not be predicted. An
 * entry holds up to three bytes and, above them, their count.
 */
public final class CharTable {
  private static final int TWO_BYTE_LIMIT = 0x800;

  /** Every char as itself. */
  public static final CharTable UTF_8 = new CharTable(c -> String.valueOf((char) c));

  private final int[] entries = new int[TWO_BYTE_LIMIT];

  /**
   * Takes what each ASCII char is written as. One of more than three bytes stops {@link #encode}.
   */
  public CharTable(IntFunction<String> ascii) {
    for (int c = 0; c < TWO_BYTE_LIMIT; c++) {
      byte[] bytes =
          (c < 0x80 ? ascii.apply(c) : String.valueOf((char) c)).getBytes(StandardCharsets.UTF_8);
      if (bytes.length <= Utf8.MAX_BYTES_PER_CHAR) {
        entries[c] =
            LittleEndian.getInt(Arrays.copyOf(bytes, Integer.BYTES), 0) | (bytes.length << 24);
      }
    }
  }

  /**
   * Encodes from an index on, into a buffer that has room for three bytes a char and one more.
   *
   * @return the index of the char that stopped it, or the text's length, and above that the end
   */
  public long encode(String text, int from, byte[] buffer, int start) {
    int at = start;
    int index = from;
    while (true) {
      long reached = encodeRun(text, index, buffer, at);
      index = (int) reached;
      at = (int) (reached >>> Integer.SIZE);
      if (index == text.length() || !Character.isSurrogate(text.charAt(index))) {
        return reached;
      }
      at = Utf8.encodePair(text, index, buffer, at);
      index += 2;
    }
  }

  private long encodeRun(String text, int from, byte[] buffer, int start) {
    int[] table = entries;
    int at = start;
    int i = from;
    for (; i < text.length(); i++) {
      int c = text.charAt(i);
      int three = 0x038080E0 | (c >> 12) | ((c << 2) & 0x3F00) | ((c << 16) & 0x3F0000);
      int small = table[c & (TWO_BYTE_LIMIT - 1)];
      int entry = small ^ ((small ^ three) & ((TWO_BYTE_LIMIT - 1 - c) >> 31));
      if (entry == 0 || c >>> 11 == Character.MIN_SURROGATE >>> 11) {
        break;
      }
      LittleEndian.setInt(buffer, at, entry);
      at += entry >>> 24;
    }
    return ((long) at << Integer.SIZE) | i;
  }
}
