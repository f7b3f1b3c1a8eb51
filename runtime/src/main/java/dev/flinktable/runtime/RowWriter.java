package dev.flinktable.runtime;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;

/**
 * Writes a stream of rows, from one thread at a time. Only flinktable implements it.
 *
 * @param <T> the table's record
 */
public interface RowWriter<T> extends Closeable, Flushable {
  /**
   * Adds a row.
   *
   * @throws RowFormatException if a value does not fit its column, or the row is larger than 64
   *     MiB; nothing of the row is written, and the stream can go on
   * @throws IOException if the stream fails
   */
  void write(T row) throws IOException;
}
