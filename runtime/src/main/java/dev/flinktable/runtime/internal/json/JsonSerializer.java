package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.RowReader;
import dev.flinktable.runtime.RowWriter;
import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.GeneratedSerializer;
import dev.flinktable.runtime.internal.Values;
import dev.flinktable.runtime.internal.stream.FramedRowWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;

/** The base of a generated JSON serializer. */
public abstract class JsonSerializer<T> extends GeneratedSerializer<T> {
  private static final long serialVersionUID = 1L;

  protected JsonSerializer(String recordName) {
    super(recordName);
  }

  protected abstract void write(JsonWriter out, T row);

  protected abstract T read(JsonReader in);

  @Override
  public final byte[] serialize(byte[] prefix, T row) {
    JsonWriter out = new JsonWriter();
    try {
      out.writeRaw(prefix);
      write(out, Values.notNull(row));
    } catch (RuntimeException e) {
      throw BadValue.inRow(recordName(), e);
    }
    return out.finish();
  }

  @Override
  public final T deserialize(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    try {
      JsonReader in = TextEncoding.reader(bytes, offset, length);
      T row = read(in);
      in.endDocument();
      return row;
    } catch (BadValue e) {
      throw BadValue.inRow(recordName(), e);
    }
  }

  @Override
  public final RowWriter<T> newWriter(OutputStream out) {
    return new FramedRowWriter<>(recordName(), this::serialize, JsonSerializer::writeLine, out);
  }

  private static void writeLine(byte[] row, OutputStream out) throws IOException {
    out.write(row);
    out.write('\n');
  }

  @Override
  public final RowReader<T> newReader(InputStream in) {
    return new JsonRowReader<>(this, in);
  }
}
