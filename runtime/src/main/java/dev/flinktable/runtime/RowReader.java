package dev.flinktable.runtime;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream of rows, from one thread at a time. Only flinktable implements it.
 *
 * @param <T> the table's record
 */
public interface RowReader<T> extends Closeable {
  /**
   * Returns the next row, or null at the end of the stream.
   *
   * @throws RowFormatException if the row is damaged, does not fit the record, or is larger than 64
   *     MiB. The message gives its row or line. The next call goes on with the following row; where
   *     the damage hides that row's start, it throws {@code IOException}
   * @throws IOException if the stream fails, or cannot be followed after a damaged row
   */
  @Nullable T read() throws IOException;
}
