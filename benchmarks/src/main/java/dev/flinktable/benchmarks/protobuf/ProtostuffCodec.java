package dev.flinktable.benchmarks.protobuf;

import dev.flinktable.benchmarks.trial.Codec;
import io.protostuff.LinkedBuffer;
import io.protostuff.ProtobufIOUtil;
import io.protostuff.Schema;
import io.protostuff.runtime.RuntimeSchema;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * protostuff's runtime schema, with one buffer reused. It cannot set a record's fields, so each row
 * has a mutable twin, whose fields are numbered in the order that they are declared.
 */
final class ProtostuffCodec<T, M> implements Codec<T> {
  /** Enough for the largest row, so that it never has to chain another. */
  private static final int BUFFER_SIZE = 16 * 1024;

  private final LinkedBuffer buffer = LinkedBuffer.allocate(BUFFER_SIZE);
  private final Schema<M> schema;
  private final Function<T, M> toMessage;
  private final Function<M, T> toRow;

  ProtostuffCodec(Class<M> message, Function<T, M> toMessage, Function<M, T> toRow) {
    this.schema = RuntimeSchema.getSchema(message);
    this.toMessage = toMessage;
    this.toRow = toRow;
  }

  /** An empty list is not written, so it is read as null. */
  static <E> List<E> orEmpty(@Nullable List<E> list) {
    return list == null ? List.of() : list;
  }

  @Override
  public byte[] write(T row) {
    return ProtobufIOUtil.toByteArray(toMessage.apply(row), schema, buffer.clear());
  }

  @Override
  public T read(byte[] bytes) {
    M message = schema.newMessage();
    ProtobufIOUtil.mergeFrom(bytes, message, schema);
    return toRow.apply(message);
  }
}
