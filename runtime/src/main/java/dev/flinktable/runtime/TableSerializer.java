package dev.flinktable.runtime;

import java.io.InputStream;

/**
 * Turns records into bytes in one format, and back. It is thread-safe, and only generated code
 * implements it.
 *
 * <p>Reading checks every value against its column, except for the lengths of text and bytes.
 *
 * @param <T> the table's record
 */
public interface TableSerializer<T> extends TableWriter<T> {
  /**
   * Reads the one row that the array holds.
   *
   * @throws RowFormatException if the bytes are damaged, or a value does not fit its column
   */
  default T deserialize(byte[] bytes) {
    return deserialize(bytes, 0, bytes.length);
  }

  /**
   * Reads the one row that a part of the array holds.
   *
   * @throws RowFormatException if the bytes are damaged, or a value does not fit its column
   * @throws IndexOutOfBoundsException if the part does not lie within the array
   */
  T deserialize(byte[] bytes, int offset, int length);

  /**
   * Reads a stream of rows as {@link #newWriter} writes it, one row in memory at a time. The reader
   * buffers, and closing it closes {@code in}.
   */
  RowReader<T> newReader(InputStream in);
}
