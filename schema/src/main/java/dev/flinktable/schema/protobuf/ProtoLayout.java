package dev.flinktable.schema.protobuf;

import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.Kind;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Table;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.runtime.internal.model.TypePath;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Decides the messages and fields that hold a table whose columns are numbered. */
public final class ProtoLayout {
  private static final int FULL_PRECISION = 9;

  private ProtoLayout() {}

  /** What a field's type decides. */
  private record Form(ProtoField.Label label, ProtoContent content, Map<String, String> params) {}

  public static ProtoMessage of(Table table) {
    return row(table.recordName(), table.row(), TypePath.ROOT);
  }

  private static ProtoMessage row(String name, Row row, TypePath path) {
    Set<String> reserved = new LinkedHashSet<>();
    row.dropped().forEach(field -> reserved.add(field.name()));
    Stream.concat(row.dropped().stream(), row.fields().stream())
        .forEach(field -> reserved.addAll(field.formerNames()));
    row.fields().forEach(field -> reserved.remove(field.name()));
    return new ProtoMessage(
        name,
        ProtoMessage.Role.ROW,
        row.fields().stream().map(field -> field(field, path.then(field.name()))).toList(),
        row.dropped().stream().map(field -> field(field, path.then(field.name()))).toList(),
        reserved.stream().filter(ProtoNames::isIdentifier).toList());
  }

  private static ProtoField field(Field field, TypePath path) {
    Form form = form(field.stem(), field.type(), path);
    Map<String, String> params = new LinkedHashMap<>();
    if (!form.params().isEmpty()) {
      params.put("flink.version", "1");
      params.putAll(form.params());
    }
    return new ProtoField(
        field.name(),
        field.number(),
        path,
        form.label(),
        form.content(),
        Collections.unmodifiableMap(params),
        field.comment());
  }

  private static ProtoField helperField(String name, int number, Type type, TypePath path) {
    return field(Field.of(name, type).withNumber(number), path);
  }

  private static Form form(String stem, Type type, TypePath path) {
    if (type.isCollection() && type.nullable()) {
      ProtoField value = helperField("value", 1, type.withNullable(false), path);
      ProtoMessage wrapper =
          ProtoMessage.helper(stem + "RepeatedWrapper", ProtoMessage.Role.REPEATED_WRAPPER, value);
      return new Form(ProtoField.Label.NONE, wrapper, collectionParams(type, true));
    }
    if (type instanceof ArrayOf array) {
      return array(stem, array, path.then(TypePath.ELEMENT));
    }
    if (type instanceof MapOf map) {
      ProtoField key = helperField("key", 1, map.key(), path.then(TypePath.KEY));
      ProtoField value = helperField("value", 2, map.value(), path.then(TypePath.VALUE));
      ProtoMessage entry =
          ProtoMessage.helper(ProtoNames.entry(stem), ProtoMessage.Role.ENTRY, key, value);
      return new Form(ProtoField.Label.REPEATED, entry, collectionParams(type, false));
    }
    return single(stem, type, path);
  }

  private static Form array(String stem, ArrayOf array, TypePath elementPath) {
    Type element = array.element();
    if (element.nullable() || element.isCollection()) {
      ProtoField value = helperField("value", 1, element, elementPath);
      ProtoMessage wrapper =
          ProtoMessage.helper(stem + "ElementWrapper", ProtoMessage.Role.ELEMENT_WRAPPER, value);
      return new Form(ProtoField.Label.REPEATED, wrapper, collectionParams(array, true));
    }
    Form single = single(stem, element, elementPath);
    return new Form(ProtoField.Label.REPEATED, single.content(), single.params());
  }

  private static Form single(String stem, Type type, TypePath path) {
    ProtoContent content =
        type instanceof Row row ? row(stem + "_Row", row, path) : ProtoType.of((Scalar) type);
    Map<String, String> params = new LinkedHashMap<>();
    if (!type.nullable() && (!(content instanceof ProtoType known) || known.isMessage())) {
      params.put("flink.notNull", "true");
    }
    if (type instanceof Scalar scalar) {
      addScalarParams(scalar, params);
    }
    return new Form(
        type.nullable() ? ProtoField.Label.OPTIONAL : ProtoField.Label.NONE, content, params);
  }

  private static Map<String, String> collectionParams(Type type, boolean wrapped) {
    Map<String, String> params = new LinkedHashMap<>();
    if (wrapped) {
      params.put("flink.wrapped", "true");
    }
    if (type instanceof MapOf map && map.multiset()) {
      params.put("flink.type", "multiset");
    }
    return params;
  }

  private static void addScalarParams(Scalar type, Map<String, String> params) {
    Kind kind = type.kind();
    String size = String.valueOf(type.size());
    if (kind == Kind.TINYINT || kind == Kind.SMALLINT) {
      params.put("connect.type", kind == Kind.TINYINT ? "int8" : "int16");
    }
    if (kind == Kind.CHAR || kind == Kind.BINARY) {
      params.put("flink.minLength", size);
    }
    if ((kind.isText() || kind.isBinary()) && type.size() != Scalar.UNBOUNDED) {
      params.put("flink.maxLength", size);
    }
    if (kind == Kind.DECIMAL) {
      params.put("precision", size);
      params.put("scale", String.valueOf(type.scale()));
    }
    if (kind.hasTimePrecision() && type.size() != FULL_PRECISION) {
      params.put("flink.precision", size);
    }
    if (kind == Kind.TIMESTAMP) {
      params.put("flink.type", "timestamp");
    }
  }
}
