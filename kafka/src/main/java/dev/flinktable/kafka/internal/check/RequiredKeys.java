package dev.flinktable.kafka.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.kafka.internal.registry.RegisteredSchema;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.schema.evolution.Compatibility;
import dev.flinktable.schema.evolution.Incompatibility;
import dev.flinktable.schema.reader.Documents;
import dev.flinktable.schema.reader.ForeignSchema;
import dev.flinktable.schema.reader.Node;
import dev.flinktable.schema.reader.json.JsonSchemaReader;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the keys that a JSON Schema requires and a record's rows may lack.
 *
 * <p>A row type does not show them, since a key that may be null is nullable whether it is required
 * or not. So both sides are compared again with null taken out, where nullable means "may be
 * absent" and no more.
 */
final class RequiredKeys {
  private RequiredKeys() {}

  /** One reason for each such key. The schema must have passed the check of its types. */
  static List<String> leftOut(Row own, RegisteredSchema schema) {
    Documents references = ForeignSchemas.references(schema);
    ForeignSchema required =
        JsonSchemaReader.read(
            withoutNull(schema.text()),
            name -> references.text(name).map(RequiredKeys::withoutNull));
    return Compatibility.check(
            (Row) withoutNull(own), new Alignment(required, own).row(), Format.JSON)
        .stream()
        .flatMap(RequiredKeys::reason)
        .toList();
  }

  private static Stream<String> reason(Incompatibility found) {
    String key = "`" + found.path() + "` is required, even if it is null, ";
    return switch (found.cause()) {
      case MISSING_COLUMN -> Stream.of(key + "so the record needs that column");
      case STORED_NULL -> Stream.of(key + "so it cannot have @Encoded(OMIT_NULL)");
      default -> Stream.empty();
    };
  }

  private static Type withoutNull(Type type) {
    Type present = type.withNullable(type.has(Encoding.OMIT_NULL));
    if (present instanceof Row row) {
      return row.withFields(row.fields().stream().map(field -> withoutNull(field, row)).toList());
    }
    if (present instanceof MapOf map) {
      return map.withEntry(withoutNull(map.key()), withoutNull(map.value()));
    }
    return present instanceof ArrayOf array
        ? array.withElement(withoutNull(array.element()))
        : present;
  }

  private static Field withoutNull(Field field, Row row) {
    Type type = withoutNull(field.type());
    return field.withType(row.has(Encoding.UNION) ? type.withNullable(true) : type);
  }

  private static String withoutNull(String document) {
    JsonNode json = Node.parse(document, "").json();
    forbidNull(json);
    return json.toString();
  }

  /**
   * A column that is called like one of these keywords has a schema there, and so is left alone.
   */
  private static void forbidNull(JsonNode json) {
    if (json instanceof ObjectNode schema) {
      if ("null".equals(schema.path("type").textValue())) {
        schema.putArray("type");
      }
      if (schema.path("type") instanceof ArrayNode types) {
        types.removeIf(type -> "null".equals(type.textValue()));
      }
      if (schema.path("enum") instanceof ArrayNode values) {
        values.removeIf(JsonNode::isNull);
      }
      if (schema.path("const").isNull()) {
        schema.putArray("enum");
      }
    }
    json.forEach(RequiredKeys::forbidNull);
  }
}
