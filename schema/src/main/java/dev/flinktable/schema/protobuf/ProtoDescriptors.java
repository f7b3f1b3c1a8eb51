package dev.flinktable.schema.protobuf;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.Descriptors.DescriptorValidationException;
import com.google.protobuf.Descriptors.FileDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Builds a layout as protobuf-java's descriptors, which validates it. */
final class ProtoDescriptors {
  private ProtoDescriptors() {}

  static FileDescriptor build(String packageName, ProtoMessage message)
      throws DescriptorValidationException {
    FileDescriptorProto.Builder file =
        file("table.proto", packageName).addMessageType(message(message));
    List<FileDescriptor> imports = new ArrayList<>();
    Set<String> files = ProtoImports.direct(message);
    for (ProtoType type : ProtoType.values()) {
      if (files.contains(type.file())) {
        file.addDependency(type.file());
        imports.add(declaration(type));
      }
    }
    return FileDescriptor.buildFrom(file.build(), imports.toArray(FileDescriptor[]::new));
  }

  /** Only an imported message's name bears on whether ours is valid. */
  private static FileDescriptor declaration(ProtoType type) throws DescriptorValidationException {
    int dot = type.typeName().lastIndexOf('.');
    FileDescriptorProto.Builder file = file(type.file(), type.typeName().substring(1, dot));
    file.addMessageTypeBuilder().setName(type.typeName().substring(dot + 1));
    return FileDescriptor.buildFrom(file.build(), new FileDescriptor[0]);
  }

  private static FileDescriptorProto.Builder file(String name, String packageName) {
    return FileDescriptorProto.newBuilder()
        .setName(name)
        .setPackage(packageName)
        .setSyntax("proto3");
  }

  private static DescriptorProto message(ProtoMessage message) {
    DescriptorProto.Builder built =
        DescriptorProto.newBuilder()
            .setName(message.typeName())
            .addAllReservedName(message.reservedNames());
    for (ProtoField field : message.fields()) {
      FieldDescriptorProto.Builder added =
          built.addFieldBuilder().setName(field.name()).setNumber(field.number());
      if (field.content() instanceof ProtoType type && !type.isMessage()) {
        added.setType(FieldDescriptorProto.Type.valueOf("TYPE_" + type.name()));
      } else {
        added
            .setType(FieldDescriptorProto.Type.TYPE_MESSAGE)
            .setTypeName(field.content().typeName());
      }
      added.setLabel(
          field.label() == ProtoField.Label.REPEATED
              ? FieldDescriptorProto.Label.LABEL_REPEATED
              : FieldDescriptorProto.Label.LABEL_OPTIONAL);
      if (field.label() == ProtoField.Label.OPTIONAL) {
        added.setProto3Optional(true).setOneofIndex(built.getOneofDeclCount());
        built.addOneofDeclBuilder().setName(presenceOneof(field, message));
      }
    }
    message
        .dropped()
        .forEach(
            field ->
                built
                    .addReservedRangeBuilder()
                    .setStart(field.number())
                    .setEnd(field.number() + 1));
    message.nested().forEach(nested -> built.addNestedType(message(nested)));
    return built.build();
  }

  /** A name for the oneof that stands behind {@code optional}, which no field has. */
  private static String presenceOneof(ProtoField field, ProtoMessage message) {
    int longest =
        message.fields().stream().mapToInt(other -> other.name().length()).max().orElse(0);
    return "_".repeat(longest) + field.number();
  }
}
