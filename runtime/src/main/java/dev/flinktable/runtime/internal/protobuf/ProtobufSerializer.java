package dev.flinktable.runtime.internal.protobuf;

import dev.flinktable.runtime.RowReader;
import dev.flinktable.runtime.RowWriter;
import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.GeneratedSerializer;
import dev.flinktable.runtime.internal.Values;
import dev.flinktable.runtime.internal.stream.DelimitedRowReader;
import dev.flinktable.runtime.internal.stream.FramedRowWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;

/** The base of a generated Protobuf serializer. */
public abstract class ProtobufSerializer<T> extends GeneratedSerializer<T> {
  private static final long serialVersionUID = 1L;

  protected ProtobufSerializer(String recordName) {
    super(recordName);
  }

  protected abstract void write(ProtobufWriter out, T row);

  protected abstract T read(ProtobufReader in);

  @Override
  public final byte[] serialize(byte[] prefix, T row) {
    ProtobufWriter out = new ProtobufWriter();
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
      return read(new ProtobufReader(bytes, offset, offset + length));
    } catch (BadValue maybeOnlyOutOfOrder) {
      return readInAnyOrder(bytes, offset, length);
    }
  }

  private T readInAnyOrder(byte[] bytes, int offset, int length) {
    ProtobufReader in = new ProtobufReader(bytes, offset, offset + length).inAnyOrder();
    try {
      return read(in);
    } catch (BadValue e) {
      throw BadValue.inRow(recordName(), in.rootOf(e));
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
