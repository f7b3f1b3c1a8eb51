package dev.flinktable.cli;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Seeded random messages, built by protobuf-java, with values that a BIGINT holds. */
final class RandomMessages {
  private final Random random;

  RandomMessages(long seed) {
    this.random = new Random(seed);
  }

  DynamicMessage next(Descriptor type) {
    DynamicMessage.Builder message = DynamicMessage.newBuilder(type);
    for (FieldDescriptor field : type.getFields()) {
      if (field.isRepeated()) {
        Set<Object> keys = new HashSet<>();
        for (int count = random.nextInt(4); count > 0; count--) {
          Object value = value(field);
          if (!field.isMapField()
              || keys.add(
                  ((DynamicMessage) value).getField(field.getMessageType().findFieldByNumber(1)))) {
            message.addRepeatedField(field, value);
          }
        }
      } else if (field.isRequired() || type.getOptions().getMapEntry() || random.nextInt(3) > 0) {
        message.setField(field, value(field));
      }
    }
    return message.build();
  }

  private Object value(FieldDescriptor field) {
    if (field.getContainingType().getFullName().equals("google.protobuf.Timestamp")) {
      int part = random.nextInt(1_000_000_000);
      return field.getNumber() == 1 ? (Object) Long.valueOf(part) : (Object) part;
    }
    long bits = random.nextInt(5) == 0 ? 0 : random.nextLong() >> random.nextInt(Long.SIZE);
    List<EnumValueDescriptor> symbols =
        field.getType() == FieldDescriptor.Type.ENUM ? field.getEnumType().getValues() : List.of();
    return switch (field.getType()) {
      case BOOL -> bits > 0;
      case INT32, SINT32, SFIXED32, UINT32, FIXED32 -> (int) bits;
      case INT64, SINT64, SFIXED64 -> bits;
      case UINT64, FIXED64 -> bits & Long.MAX_VALUE;
      case FLOAT -> bits / 7f;
      case DOUBLE -> bits / 7d;
      case STRING -> bits == 0 ? "" : "é" + bits;
      case BYTES ->
          bits == 0
              ? ByteString.EMPTY
              : ByteString.copyFrom(BigInteger.valueOf(bits).toByteArray());
      case ENUM ->
          field
              .getEnumType()
              .findValueByNumber(symbols.get(random.nextInt(symbols.size())).getNumber());
      case MESSAGE, GROUP -> next(field.getMessageType());
    };
  }
}
