package dev.flinktable.schema.reader.protobuf;

import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import dev.flinktable.schema.reader.FlinkTypes;
import dev.flinktable.schema.reader.protobuf.Definitions.MessageType;

/** A field, with the message that declares it. */
record Member(MessageType owner, FieldDescriptorProto proto, String place, Meta meta) {
  static Member of(MessageType owner, FieldDescriptorProto proto) {
    String place = owner.fullName() + "." + proto.getName();
    return new Member(owner, proto, place, Meta.of(proto.getOptions(), place));
  }

  FlinkTypes params() {
    return new FlinkTypes(meta::param, place);
  }

  boolean is(FieldDescriptorProto.Label label) {
    return proto.getLabel() == label;
  }

  boolean isInOneof() {
    return proto.hasOneofIndex() && !proto.getProto3Optional();
  }

  boolean isPacked() {
    return proto.getOptions().hasPacked() ? proto.getOptions().getPacked() : !owner.proto2();
  }
}
