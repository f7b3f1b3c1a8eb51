package dev.flinktable.runtime.internal.avro;

import dev.flinktable.runtime.RowReader;
import dev.flinktable.runtime.RowWriter;
import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.GeneratedSerializer;
import dev.flinktable.runtime.internal.Values;
import dev.flinktable.runtime.internal.stream.DelimitedRowReader;
import dev.flinktable.runtime.internal.stream.FramedRowWriter;
import java.io.InputStream;
import java.io.OutputStream;

/** The base of a generated Avro serializer. It reads only what the table's own schema wrote. */
public abstract class AvroSerializer<T> extends GeneratedSerializer<T> {
  private static final long serialVersionUID = 1L;

  protected AvroSerializer(String recordName) {
    super(recordName);
  }

  protected abstract void write(AvroWriter out, T row);

  protected abstract T read(AvroReader in);

  @Override
  public final byte[] serialize(byte[] prefix, T row) {
    AvroWriter out = new AvroWriter();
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
    AvroReader in = new AvroReader(bytes, offset, length);
    try {
      T row = read(in);
      in.endRow();
      return row;
    } catch (BadValue e) {
      throw BadValue.inRow(recordName(), e);
    }
  }

  @Override
  public final RowWriter<T> newWriter(OutputStream out) {
    return new FramedRowWriter<>(
        recordName(), this::serialize, FramedRowWriter.LENGTH_DELIMITED, out);
  }

  @Override
  public final RowReader<T> newReader(InputStream in) {
    return new DelimitedRowReader<>(this, in);
  }
}
