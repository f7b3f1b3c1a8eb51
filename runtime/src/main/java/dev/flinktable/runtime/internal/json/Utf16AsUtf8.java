package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.internal.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;

/**
 * Transcodes a stream. What is not valid UTF-16 becomes a byte that is not valid UTF-8, so that it
 * fails in the row and column where it lies, and the rows around it still read.
 */
final class Utf16AsUtf8 extends InputStream {
  private static final int END = -1;
  private static final int NONE = -2;

  /** Stands for an odd last byte. Nothing can follow it, so it is never valid. */
  private static final int HALF_A_UNIT = Character.MIN_HIGH_SURROGATE;

  private final InputStream in;
  private final ByteOrder order;
  private final byte[] encoded = new byte[4];
  private int next;
  private int end;
  private int unitAhead = NONE;

  Utf16AsUtf8(InputStream in, ByteOrder order) {
    this.in = in;
    this.order = order;
  }

  @Override
  public int read() throws IOException {
    return next < end || encodeNext() ? encoded[next++] & 0xFF : END;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    // Once there is something to return, it does not wait for more.
    for (; count < length && (count == 0 || next < end || in.available() > 0); count++) {
      int value = read();
      if (value == END) {
        return count == 0 ? END : count;
      }
      into[offset + count] = (byte) value;
    }
    return count;
  }

  private boolean encodeNext() throws IOException {
    int unit = readUnit();
    if (unit == END) {
      return false;
    }
    next = 0;
    end = 1;
    encoded[0] = unit < 0x80 ? (byte) unit : (byte) 0xFF;
    if (Character.isHighSurrogate((char) unit)) {
      int low = readUnit();
      if (Character.isLowSurrogate((char) low)) {
        end = Utf8.encodeSupplementary(Character.toCodePoint((char) unit, (char) low), encoded, 0);
      } else {
        unitAhead = low;
      }
    } else if (unit >= 0x80 && !Character.isSurrogate((char) unit)) {
      end = Utf8.encodeWide((char) unit, encoded, 0);
    }
    return true;
  }

  private int readUnit() throws IOException {
    if (unitAhead != NONE) {
      int unit = unitAhead;
      unitAhead = NONE;
      return unit;
    }
    int first = in.read();
    int second = first < 0 ? END : in.read();
    if (second < 0) {
      return first < 0 ? END : HALF_A_UNIT;
    }
    return order == ByteOrder.BIG_ENDIAN ? (first << 8) | second : (second << 8) | first;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
