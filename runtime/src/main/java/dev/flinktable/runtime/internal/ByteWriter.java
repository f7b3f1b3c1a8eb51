package dev.flinktable.runtime.internal;

import java.util.Arrays;

/** The growing buffer that each format's writer fills. One serves one row. */
public abstract class ByteWriter {
  private static final int LARGEST = Integer.MAX_VALUE - 16;

  /**
   * Room beyond what is asked for, so that two whole words can be stored or loaded at any position.
   */
  private static final int SLACK = 2 * Long.BYTES;

  protected byte[] buffer = BufferPool.take();
  protected int position;

  protected ByteWriter() {}

  /** How many bytes have been written. */
  public final int position() {
    return position;
  }

  /** Makes room for more bytes, and returns the buffer that has it. */
  protected final byte[] reserve(long bytes) {
    byte[] current = buffer;
    return current.length - position >= bytes + SLACK ? current : grow(bytes + SLACK);
  }

  private byte[] grow(long bytes) {
    if (position + bytes > LARGEST) {
      throw new BadValue("the row does not fit in 2 GB");
    }
    buffer =
        Arrays.copyOf(
            buffer, (int) Math.min(Math.max(position + bytes, 2L * buffer.length), LARGEST));
    return buffer;
  }

  public final void writeRaw(byte[] bytes) {
    System.arraycopy(bytes, 0, reserve(bytes.length), position, bytes.length);
    position += bytes.length;
  }

  final byte[] copyFrom(int start) {
    return Arrays.copyOfRange(buffer, start, position);
  }

  /** Returns the bytes and gives the buffer back. The writer must not be used again. */
  public final byte[] finish() {
    byte[] bytes = Arrays.copyOf(buffer, position);
    BufferPool.give(buffer);
    return bytes;
  }
}
