package dev.flinktable.fuzz;

import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.RowReader;
import dev.flinktable.runtime.RowWriter;
import dev.flinktable.runtime.TableSerializer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes whole streams of rows. */
final class Streams {
  private Streams() {}

  static <T> byte[] write(TableSerializer<T> serializer, List<T> rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (RowWriter<T> writer = serializer.newWriter(bytes)) {
      for (T row : rows) {
        writer.write(row);
      }
    }
    return bytes.toByteArray();
  }

  /**
   * Each row or its {@link RowFormatException}, and last the {@link IOException} if there is one.
   */
  static List<Object> read(TableSerializer<?> serializer, InputStream in) {
    List<Object> found = new ArrayList<>();
    try (RowReader<?> reader = serializer.newReader(in)) {
      for (Object next = next(reader); next != null; next = next(reader)) {
        found.add(next);
      }
    } catch (IOException e) {
      found.add(e);
    }
    return found;
  }

  private static Object next(RowReader<?> reader) throws IOException {
    try {
      return reader.read();
    } catch (RowFormatException e) {
      return e;
    }
  }

  /** A stream that has these bytes, and then fails in place of ending or blocking. */
  static InputStream failingAfter(byte[] bytes) {
    return new SequenceInputStream(
        new ByteArrayInputStream(bytes),
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("the connection broke");
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return read();
          }
        });
  }
}
