package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.RowReader;
import dev.flinktable.runtime.internal.BadValue;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads JSON Lines, rows that are indented over several lines, or one top-level array of rows. */
final class JsonRowReader<T> implements RowReader<T> {
  private final JsonSerializer<T> serializer;
  private final InputStream in;
  private @Nullable RowSplitter rows;
  private boolean lost;

  JsonRowReader(JsonSerializer<T> serializer, InputStream in) {
    this.serializer = serializer;
    this.in = Objects.requireNonNull(in, "in");
  }

  @Override
  public @Nullable T read() throws IOException {
    if (lost) {
      throw new IOException("the stream cannot be followed after the damage at " + place());
    }
    try {
      lost = true;
      if (rows == null) {
        rows = new RowSplitter(TextEncoding.asUtf8(in));
      }
      boolean found = rows.next();
      lost = false;
      return found ? serializer.deserialize(rows.buffer(), rows.start(), rows.length()) : null;
    } catch (BadValue e) {
      throw BadValue.inStream(place(), BadValue.inRow(serializer.recordName(), e));
    } catch (RowFormatException e) {
      throw BadValue.inStream(place(), e);
    }
  }

  private String place() {
    return rows == null ? "line 1" : rows.place();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
