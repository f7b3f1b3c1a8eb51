package dev.flinktable.schema.reader.protobuf;

import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.Kind;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.schema.reader.FlinkTypes;
import dev.flinktable.schema.reader.SchemaException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The Protobuf types that are one Flink scalar. */
final class ProtoScalars {
  private static final Map<String, FieldDescriptorProto.Type> WRAPPERS =
      Map.of(
          "google.protobuf.BoolValue", FieldDescriptorProto.Type.TYPE_BOOL,
          "google.protobuf.Int32Value", FieldDescriptorProto.Type.TYPE_INT32,
          "google.protobuf.Int64Value", FieldDescriptorProto.Type.TYPE_INT64,
          "google.protobuf.UInt32Value", FieldDescriptorProto.Type.TYPE_UINT32,
          "google.protobuf.UInt64Value", FieldDescriptorProto.Type.TYPE_UINT64,
          "google.protobuf.FloatValue", FieldDescriptorProto.Type.TYPE_FLOAT,
          "google.protobuf.DoubleValue", FieldDescriptorProto.Type.TYPE_DOUBLE,
          "google.protobuf.StringValue", FieldDescriptorProto.Type.TYPE_STRING,
          "google.protobuf.BytesValue", FieldDescriptorProto.Type.TYPE_BYTES);

  private static final Map<String, Function<FlinkTypes, Scalar>> LOGICAL =
      Map.of(
          "confluent.type.Decimal", params -> params.decimal("precision"),
          "google.type.Date", params -> Scalar.of(Kind.DATE),
          "google.type.TimeOfDay", params -> params.time(Kind.TIME, Scalar.MAX_TIME_PRECISION),
          "google.protobuf.Timestamp", ProtoScalars::timestamp);

  private ProtoScalars() {}

  static List<String> messages() {
    return Stream.concat(WRAPPERS.keySet().stream(), LOGICAL.keySet().stream()).toList();
  }

  /** The type of one of {@link #messages}. A wrapper is nullable, and the others NOT NULL. */
  static Scalar ofMessage(String fullName, FlinkTypes params, String place) {
    FieldDescriptorProto.Type wrapped = WRAPPERS.get(fullName);
    return wrapped == null
        ? Objects.requireNonNull(LOGICAL.get(fullName)).apply(params)
        : (Scalar) FlinkTypes.with(of(wrapped, params, place), Encoding.WRAPPER).withNullable(true);
  }

  static Scalar of(FieldDescriptorProto.Type type, FlinkTypes params, String place) {
    return switch (type) {
      case TYPE_BOOL -> Scalar.of(Kind.BOOLEAN);
      case TYPE_INT32 -> params.integer();
      case TYPE_SINT32 -> params.integer().withEncodings(Set.of(Encoding.SINT));
      case TYPE_SFIXED32 -> params.integer().withEncodings(Set.of(Encoding.SFIXED));
      case TYPE_INT64 -> Scalar.of(Kind.BIGINT);
      case TYPE_SINT64 -> bigint(Encoding.SINT);
      case TYPE_SFIXED64 -> bigint(Encoding.SFIXED);
      case TYPE_UINT32 -> bigint(Encoding.UINT32);
      case TYPE_UINT64 -> bigint(Encoding.UINT64);
      case TYPE_FIXED32 -> bigint(Encoding.FIXED32);
      case TYPE_FIXED64 -> bigint(Encoding.FIXED64);
      case TYPE_FLOAT -> Scalar.of(Kind.FLOAT);
      case TYPE_DOUBLE -> Scalar.of(Kind.DOUBLE);
      case TYPE_STRING -> params.text();
      case TYPE_BYTES -> params.bytes();
      case TYPE_GROUP, TYPE_MESSAGE, TYPE_ENUM ->
          throw new SchemaException(place, "the field's type has no name");
    };
  }

  private static Scalar bigint(Encoding encoding) {
    return Scalar.of(Kind.BIGINT).withEncodings(Set.of(encoding));
  }

  private static Scalar timestamp(FlinkTypes params) {
    Kind kind = params.is("flink.type", "timestamp") ? Kind.TIMESTAMP : Kind.TIMESTAMP_LTZ;
    return params.time(kind, Scalar.MAX_TIME_PRECISION);
  }
}
