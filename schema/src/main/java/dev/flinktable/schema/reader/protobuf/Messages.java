package dev.flinktable.schema.reader.protobuf;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.OneofOptions;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.protobuf.ProtoField;
import dev.flinktable.schema.protobuf.ProtoType;
import dev.flinktable.schema.reader.Caveat;
import dev.flinktable.schema.reader.Declaration;
import dev.flinktable.schema.reader.FlinkTypes;
import dev.flinktable.schema.reader.Reading;
import dev.flinktable.schema.reader.SchemaException;
import dev.flinktable.schema.reader.protobuf.Definitions.MessageType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads messages as rows, and undoes the wrappers and entries that stand for collections. */
final class Messages {
  private final Definitions definitions;
  private final Reading reading;
  private final boolean proto2Table;

  Messages(Definitions definitions, Reading reading, boolean proto2Table) {
    this.definitions = definitions;
    this.reading = reading;
    this.proto2Table = proto2Table;
  }

  Row row(MessageType message, TypePath path, String usedAt) {
    declare(message, path);
    return reading.inside(
        message.fullName(),
        message.proto().getName(),
        usedAt,
        () -> Row.of(columns(message, path)));
  }

  private void declare(MessageType message, TypePath path) {
    DescriptorProto proto = message.proto();
    Meta meta = Meta.of(proto.getOptions(), message.fullName());
    meta.noteUnkept(proto.getOptions().getUninterpretedOptionList(), message.fullName(), reading);
    reading.declare(
        path,
        new Declaration(
            proto.getName(),
            message.fullName(),
            meta.doc(),
            Map.of(),
            proto.getReservedNameList(),
            proto.getReservedRangeList().stream()
                .map(range -> new Declaration.Range(range.getStart(), range.getEnd() - 1))
                .toList()));
    if (proto.getExtensionRangeCount() > 0) {
      reading.note(
          Caveat.Effect.ROW_TYPE,
          message.fullName(),
          "extensions are no columns, so their values are skipped");
    }
  }

  private List<Field> columns(MessageType message, TypePath path) {
    List<Field> columns = new ArrayList<>();
    Map<Integer, List<Field>> oneofs = new TreeMap<>();
    Map<Integer, String> numbers = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (FieldDescriptorProto proto : message.proto().getFieldList()) {
      Member field = Member.of(message, proto);
      if (!ProtoField.isValidNumber(proto.getNumber())) {
        throw new SchemaException(field.place(), proto.getNumber() + " is no valid field number");
      }
      String owner = numbers.putIfAbsent(proto.getNumber(), proto.getName());
      if (owner != null) {
        throw new SchemaException(
            field.place(), owner + " has the number " + proto.getNumber() + " too");
      }
      claim(names, proto.getName(), field.place());
      if (field.isInOneof()) {
        TypePath union = path.then(oneofName(message, proto.getOneofIndex()));
        oneofs
            .computeIfAbsent(proto.getOneofIndex(), i -> new ArrayList<>())
            .add(column(field, union));
      } else {
        columns.add(column(field, path));
      }
    }
    oneofs.forEach(
        (index, members) -> {
          String name = oneofName(message, index);
          String place = message.fullName() + "." + name;
          claim(names, name, place);
          OneofOptions options = message.proto().getOneofDecl(index).getOptions();
          Meta meta = Meta.of(options, place);
          meta.noteUnkept(options.getUninterpretedOptionList(), place, reading);
          reading.declare(path.then(name), Declaration.of("", place, ""));
          columns.add(
              Field.of(name, FlinkTypes.union(members).withNullable(true)).withComment(meta.doc()));
        });
    return columns;
  }

  private static void claim(Set<String> names, String name, String place) {
    if (!names.add(name)) {
      throw new SchemaException(place, "the message has this name twice");
    }
  }

  private static String oneofName(MessageType message, int index) {
    if (index < 0 || index >= message.proto().getOneofDeclCount()) {
      throw new SchemaException(message.fullName(), "there is no oneof at the index " + index);
    }
    return message.proto().getOneofDecl(index).getName();
  }

  private Field column(Member field, TypePath parent) {
    String name = field.proto().getName();
    return Field.of(name, type(field, parent.then(name)))
        .withNumber(field.proto().getNumber())
        .withComment(field.meta().doc());
  }

  private Type type(Member field, TypePath path) {
    reading.count(path, field.place());
    field
        .meta()
        .noteUnkept(
            field.proto().getOptions().getUninterpretedOptionList(), field.place(), reading);
    if (field.proto().getType() == FieldDescriptorProto.Type.TYPE_GROUP) {
      throw new SchemaException(
          field.place(), "groups are not supported; Flink has no type for them");
    }
    if (field.proto().hasDefaultValue()) {
      reading.note(
          Caveat.Effect.NOT_KEPT,
          field.place(),
          "the default "
              + field.proto().getDefaultValue()
              + " is not kept: an absent value reads as null");
    }
    if (field.is(FieldDescriptorProto.Label.LABEL_REPEATED)) {
      return repeated(field, path);
    }
    return field.params().is("flink.wrapped", "true")
        ? unwrap(field, path).withNullable(true)
        : single(field, path);
  }

  private Type repeated(Member field, TypePath path) {
    TypePath elements = path.then(TypePath.ELEMENT);
    if (field.params().is("flink.wrapped", "true")) {
      return ArrayOf.of(unwrap(field, elements));
    }
    if (definition(field) instanceof MessageType entry && isEntry(entry.proto())) {
      return reading.inside(
          entry.fullName(), entry.proto().getName(), field.place(), () -> map(field, entry, path));
    }
    Type element = value(field, elements);
    boolean packable =
        element.has(Encoding.ENUM)
            || (!field.proto().hasTypeName() && ProtoType.of((Scalar) element).isPackable());
    // Packing needs saying only where it is not what the table's syntax does anyway.
    return packable && field.isPacked() == proto2Table
        ? FlinkTypes.with(ArrayOf.of(element), proto2Table ? Encoding.PACKED : Encoding.UNPACKED)
        : ArrayOf.of(element);
  }

  private static boolean isEntry(DescriptorProto message) {
    return (message.getName().endsWith("Entry") || message.getOptions().getMapEntry())
        && message.getFieldList().stream()
            .map(FieldDescriptorProto::getName)
            .toList()
            .equals(List.of("key", "value"));
  }

  private Type map(Member field, MessageType entry, TypePath path) {
    Member key = helperField(entry, 0);
    Member value = helperField(entry, 1);
    MapOf map =
        field
            .params()
            .map(type(key, path.then(TypePath.KEY)), type(value, path.then(TypePath.VALUE)));
    return entry.proto().getOptions().getMapEntry()
        ? FlinkTypes.with(map, Encoding.NATIVE_MAP)
        : map;
  }

  private Type unwrap(Member field, TypePath path) {
    if (!(definition(field) instanceof MessageType wrapper)
        || wrapper.proto().getFieldCount() != 1) {
      throw new SchemaException(field.place(), "flink.wrapped needs a message with one field");
    }
    Type type =
        reading.inside(
            wrapper.fullName(),
            wrapper.proto().getName(),
            field.place(),
            () -> type(helperField(wrapper, 0), path));
    boolean needsWrapper =
        field.is(FieldDescriptorProto.Label.LABEL_REPEATED)
            ? type.isCollection() || (type.nullable() && !type.has(Encoding.WRAPPER))
            : type.isCollection() && !type.nullable();
    if (!needsWrapper) {
      reading.note(Caveat.Effect.NO_RECORD, field.place(), "a record would not wrap " + type.sql());
    }
    return type;
  }

  private Member helperField(MessageType helper, int index) {
    Member field = Member.of(helper, helper.proto().getField(index));
    if (field.proto().getNumber() != index + 1 || field.isInOneof()) {
      reading.note(
          Caveat.Effect.NO_RECORD,
          field.place(),
          "Flink takes this message for part of a collection, where a record needs a plain field"
              + " with the number "
              + (index + 1));
    }
    return field;
  }

  private Type single(Member field, TypePath path) {
    Type type = value(field, path);
    boolean required = field.is(FieldDescriptorProto.Label.LABEL_REQUIRED);
    boolean inNativeMap = field.owner().proto().getOptions().getMapEntry();
    boolean isMessage = field.proto().hasTypeName() && !type.has(Encoding.ENUM);
    boolean nullable;
    if (type.has(Encoding.WRAPPER) || field.isInOneof()) {
      nullable = true;
    } else if (isMessage) {
      nullable = !required && !field.params().is("flink.notNull", "true");
    } else {
      nullable =
          field.owner().proto2() ? !required && !inNativeMap : field.proto().getProto3Optional();
    }
    if (required && nullable) {
      reading.note(
          Caveat.Effect.NOT_KEPT,
          field.place(),
          "a wrapper is nullable, so `required` is not kept");
    }
    if (!nullable && !isMessage && !inNativeMap && field.owner().proto2() != proto2Table) {
      reading.note(
          Caveat.Effect.NO_RECORD,
          field.place(),
          "proto2 and proto3 store this field's zero differently, and a record cannot mix the two");
    }
    return type.withNullable(nullable);
  }

  /** One value of the field, NOT NULL unless it is one of Google's wrappers. */
  private Type value(Member field, TypePath path) {
    Definitions.Definition definition = definition(field);
    if (definition instanceof MessageType message) {
      return row(message, path, field.place());
    }
    if (definition instanceof Definitions.EnumType symbols) {
      Scalar type = ProtoEnums.read(symbols, path, reading);
      if (!proto2Table && symbols.proto().getValue(0).getNumber() != 0) {
        reading.note(
            Caveat.Effect.NO_RECORD,
            symbols.fullName(),
            "in proto3, an enum's first number must be 0");
      }
      return type;
    }
    if (definition instanceof Definitions.KnownType known) {
      return ProtoScalars.ofMessage(known.fullName(), field.params(), field.place());
    }
    return ProtoScalars.of(field.proto().getType(), field.params(), field.place());
  }

  private Definitions.@Nullable Definition definition(Member field) {
    return field.proto().hasTypeName()
        ? definitions.resolve(field.proto().getTypeName(), field.owner().fullName(), field.place())
        : null;
  }
}
