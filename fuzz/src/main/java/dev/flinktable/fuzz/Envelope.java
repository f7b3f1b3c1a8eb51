package dev.flinktable.fuzz;

import dev.flinktable.annotations.Convert;
import dev.flinktable.annotations.Converter;
import dev.flinktable.annotations.FlinkTable;

/** Calls serializers from inside a serializer. */
@FlinkTable
record Envelope(
    String before,
    @Convert(Envelope.AsJson.class) Order json,
    @Convert(Envelope.AsProtobuf.class) Order protobuf,
    String after) {
  static final class AsJson implements Converter<Order, byte[]> {
    @Override
    public byte[] toStored(Order value) {
      return OrderJsonSerializer.INSTANCE.serialize(value);
    }

    @Override
    public Order fromStored(byte[] stored) {
      return OrderJsonSerializer.INSTANCE.deserialize(stored);
    }
  }

  static final class AsProtobuf implements Converter<Order, byte[]> {
    @Override
    public byte[] toStored(Order value) {
      return OrderProtobufSerializer.INSTANCE.serialize(value);
    }

    @Override
    public Order fromStored(byte[] stored) {
      return OrderProtobufSerializer.INSTANCE.deserialize(stored);
    }
  }
}
