package dev.flinktable.cli.proto;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.EnumDescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldOptions;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.squareup.wire.Syntax;
import com.squareup.wire.schema.Field;
import com.squareup.wire.schema.internal.parser.EnumConstantElement;
import com.squareup.wire.schema.internal.parser.EnumElement;
import com.squareup.wire.schema.internal.parser.FieldElement;
import com.squareup.wire.schema.internal.parser.GroupElement;
import com.squareup.wire.schema.internal.parser.MessageElement;
import com.squareup.wire.schema.internal.parser.OneOfElement;
import com.squareup.wire.schema.internal.parser.OptionElement;
import com.squareup.wire.schema.internal.parser.ProtoFileElement;
import com.squareup.wire.schema.internal.parser.ReservedElement;
import com.squareup.wire.schema.internal.parser.TypeElement;
import dev.flinktable.schema.reader.SchemaException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kotlin.ranges.IntRange;

/** Builds one parsed file's descriptor, with type names left as written. */
final class Descriptors {
  private static final Pattern MAP = Pattern.compile("map<\\s*([\\w.]+)\\s*,\\s*([\\w.]+)\\s*>");
  private static final Pattern KEY = Pattern.compile("bool|string|(s?int|uint|s?fixed)(32|64)");
  private static final Pattern SCALAR = Pattern.compile(KEY + "|float|double|bytes");

  private final ProtoFileElement file;
  private final Places places;
  private final boolean withSourceComments;
  private final boolean proto3;

  Descriptors(ProtoFileElement file, Places places, boolean withSourceComments) {
    this.file = file;
    this.places = places;
    this.withSourceComments = withSourceComments;
    this.proto3 = file.getSyntax() == Syntax.PROTO_3;
  }

  FileDescriptorProto file() {
    String scope = Objects.requireNonNullElse(file.getPackageName(), "");
    FileDescriptorProto.Builder built =
        FileDescriptorProto.newBuilder().setPackage(scope).setSyntax(proto3 ? "proto3" : "proto2");
    types(file.getTypes(), scope, built::addMessageType, built::addEnumType);
    return built.build();
  }

  private void types(
      List<TypeElement> types,
      String scope,
      Consumer<DescriptorProto> messages,
      Consumer<EnumDescriptorProto> enums) {
    for (TypeElement type : types) {
      String fullName = places.declare(scope, type.getName(), type.getLocation());
      if (type instanceof MessageElement message) {
        messages.accept(message(message, fullName));
      } else {
        enums.accept(symbols((EnumElement) type, fullName));
      }
    }
  }

  private DescriptorProto message(MessageElement message, String fullName) {
    DescriptorProto.Builder built = DescriptorProto.newBuilder().setName(message.getName());
    Options options = options(message.getOptions(), message.getDocumentation(), fullName);
    built
        .getOptionsBuilder()
        .addAllUninterpretedOption(options.others())
        .setUnknownFields(options.meta());
    // A schema that was registered from a descriptor has its maps spelled out so.
    options.flag("map_entry").ifPresent(built.getOptionsBuilder()::setMapEntry);
    message.getFields().forEach(field -> field(field, built, fullName));
    message.getGroups().forEach(group -> group(group, built, fullName));
    for (OneOfElement oneof : message.getOneOfs()) {
      String place = places.declare(fullName, oneof.getName(), oneof.getLocation());
      int index = built.getOneofDeclCount();
      Options own = options(oneof.getOptions(), oneof.getDocumentation(), place);
      built
          .addOneofDeclBuilder()
          .setName(oneof.getName())
          .getOptionsBuilder()
          .addAllUninterpretedOption(own.others())
          .setUnknownFields(own.meta());
      oneof.getFields().forEach(field -> field(field, built, fullName).setOneofIndex(index));
      oneof.getGroups().forEach(group -> group(group, built, fullName));
    }
    types(message.getNestedTypes(), fullName, built::addNestedType, built::addEnumType);
    reserved(
        message.getReserveds(),
        built::addReservedName,
        (first, last) -> built.addReservedRangeBuilder().setStart(first).setEnd(last + 1));
    // The reader only asks whether there are any.
    message.getExtensions().forEach(range -> built.addExtensionRangeBuilder());
    return built.build();
  }

  private FieldDescriptorProto.Builder field(
      FieldElement field, DescriptorProto.Builder message, String scope) {
    String place = places.declare(scope, field.getName(), field.getLocation());
    FieldDescriptorProto.Builder built =
        message.addFieldBuilder().setName(field.getName()).setNumber(field.getTag());
    if (field.getType().startsWith("map<")) {
      built
          .setLabel(FieldDescriptorProto.Label.LABEL_REPEATED)
          .setTypeName(entry(field, message, place));
    } else {
      setType(built, field.getType());
      if (field.getLabel() == Field.Label.REPEATED || field.getLabel() == Field.Label.REQUIRED) {
        built.setLabel(FieldDescriptorProto.Label.valueOf("LABEL_" + field.getLabel().name()));
      }
      built.setProto3Optional(proto3 && field.getLabel() == Field.Label.OPTIONAL);
    }
    if (field.getDefaultValue() != null) {
      built.setDefaultValue(field.getDefaultValue());
    }
    Options options = options(field.getOptions(), field.getDocumentation(), place);
    FieldOptions.Builder builtOptions =
        built.getOptionsBuilder().addAllUninterpretedOption(options.others());
    builtOptions.setUnknownFields(options.meta());
    options.flag("packed").ifPresent(builtOptions::setPacked);
    if (field.getJsonName() != null) {
      builtOptions.addUninterpretedOption(Options.named("json_name", false));
    }
    return built;
  }

  /** Declares the message behind a map, under a name that no other can have. */
  private static String entry(FieldElement field, DescriptorProto.Builder message, String place) {
    Matcher map = MAP.matcher(field.getType());
    if (!map.matches() || !KEY.matcher(map.group(1)).matches()) {
      throw new SchemaException(
          place, "a map's key must be an integer, a bool or a string, and its value no map");
    }
    DescriptorProto.Builder entry = message.addNestedTypeBuilder().setName(field.getName() + "[]");
    entry.getOptionsBuilder().setMapEntry(true);
    setType(entry.addFieldBuilder().setName("key").setNumber(1), map.group(1));
    setType(entry.addFieldBuilder().setName("value").setNumber(2), map.group(2));
    return entry.getName();
  }

  private static void setType(FieldDescriptorProto.Builder field, String type) {
    if (SCALAR.matcher(type).matches()) {
      field.setType(FieldDescriptorProto.Type.valueOf("TYPE_" + type.toUpperCase(Locale.ROOT)));
    } else {
      field.setTypeName(type);
    }
  }

  private void group(GroupElement group, DescriptorProto.Builder message, String scope) {
    places.declare(scope, group.getName(), group.getLocation());
    message
        .addFieldBuilder()
        .setName(group.getName())
        .setNumber(group.getTag())
        .setType(FieldDescriptorProto.Type.TYPE_GROUP);
  }

  private EnumDescriptorProto symbols(EnumElement type, String fullName) {
    EnumDescriptorProto.Builder built = EnumDescriptorProto.newBuilder().setName(type.getName());
    Options options = options(type.getOptions(), type.getDocumentation(), fullName);
    built
        .getOptionsBuilder()
        .addAllUninterpretedOption(options.others())
        .setUnknownFields(options.meta());
    for (EnumConstantElement constant : type.getConstants()) {
      String place = places.declare(fullName, constant.getName(), constant.getLocation());
      Options own = options(constant.getOptions(), constant.getDocumentation(), place);
      built
          .addValueBuilder()
          .setName(constant.getName())
          .setNumber(constant.getTag())
          .getOptionsBuilder()
          .addAllUninterpretedOption(own.others())
          .setUnknownFields(own.meta());
    }
    reserved(
        type.getReserveds(),
        built::addReservedName,
        (first, last) -> built.addReservedRangeBuilder().setStart(first).setEnd(last));
    return built.build();
  }

  private static void reserved(
      List<ReservedElement> all, Consumer<String> names, BiConsumer<Integer, Integer> ranges) {
    for (Object value : all.stream().flatMap(reserved -> reserved.getValues().stream()).toList()) {
      if (value instanceof IntRange range) {
        ranges.accept(range.getFirst(), range.getLast());
      } else if (value instanceof Integer number) {
        ranges.accept(number, number);
      } else {
        names.accept(value.toString());
      }
    }
  }

  private Options options(List<OptionElement> options, String comment, String place) {
    return new Options(options, withSourceComments ? comment : "", place);
  }
}
