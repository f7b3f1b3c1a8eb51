package dev.flinktable.runtime;

import java.io.OutputStream;
import java.io.Serializable;

/**
 * Turns records into bytes in one format. It is thread-safe, and only generated code implements it.
 *
 * @param <T> the table's record
 * @see TableSerializer
 */
public interface TableWriter<T> extends Serializable {
  /**
   * Returns the bytes of one row.
   *
   * @throws RowFormatException if a value does not fit its column
   */
  byte[] serialize(T row);

  /**
   * Starts a stream of rows: length-delimited for Protobuf and Avro, and lines for JSON and CSV.
   * The writer buffers, and closing it closes {@code out}.
   */
  RowWriter<T> newWriter(OutputStream out);
}
