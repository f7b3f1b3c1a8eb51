package dev.flinktable.schema.reader.json;

import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.Kind;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.reader.Caveat;
import dev.flinktable.schema.reader.Declaration;
import dev.flinktable.schema.reader.Documents;
import dev.flinktable.schema.reader.FlinkTypes;
import dev.flinktable.schema.reader.ForeignSchema;
import dev.flinktable.schema.reader.Node;
import dev.flinktable.schema.reader.Reading;
import dev.flinktable.schema.reader.SchemaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a JSON Schema, of any draft, as a row. */
public final class JsonSchemaReader {
  /** Keywords that narrow the valid values in ways that no Flink type does. */
  private static final Set<String> UNCHECKED =
      Set.of(
          "contains",
          "contentEncoding",
          "contentMediaType",
          "contentSchema",
          "dependencies",
          "dependentRequired",
          "exclusiveMaximum",
          "exclusiveMinimum",
          "format",
          "maxContains",
          "maxItems",
          "maxProperties",
          "maximum",
          "minContains",
          "minItems",
          "minProperties",
          "minimum",
          "multipleOf",
          "not",
          "pattern",
          "propertyNames",
          "uniqueItems");

  /** Keywords that may describe values for which the row has no column. */
  private static final Set<String> UNREAD =
      Set.of("dependentSchemas", "else", "patternProperties", "then");

  private static final Set<String> UNKEPT =
      Set.of("confluent:tags", "default", "deprecated", "readOnly", "writeOnly");

  private static final Pattern DEFINITION =
      Pattern.compile(".*/(?:definitions|\\$defs|schemas)/([^/]+)");

  private final Reading reading = new Reading();
  private final References references;

  private JsonSchemaReader(References references) {
    this.references = references;
  }

  /**
   * Reads a schema's text.
   *
   * @throws SchemaException if it is malformed, or Flink cannot hold it
   */
  public static ForeignSchema read(String text, Documents documents) {
    return read(text, documents, "");
  }

  /**
   * Reads one of a schema's definitions, or for an empty name the whole.
   *
   * @throws SchemaException if there is none of that name, it is malformed, or Flink cannot hold it
   */
  public static ForeignSchema read(String text, Documents documents, String definition) {
    Node root = Node.parse(text, "");
    Node table =
        definition.isEmpty()
            ? root
            : Stream.of("definitions", "$defs")
                .flatMap(key -> root.find(key).flatMap(all -> all.find(definition)).stream())
                .findFirst()
                .orElseThrow(() -> new SchemaException("", "there is no definition " + definition));
    JsonSchemaReader reader = new JsonSchemaReader(new References(root, documents));
    Type type = reader.type(reader.facets(List.of(table)), TypePath.ROOT);
    return reader.reading.finish(Format.JSON, type, table.place());
  }

  private Facets facets(List<Node> schemas) {
    return Facets.of(schemas, references);
  }

  private Type type(Facets schema, TypePath path) {
    return reading.inside(
        schema.identity(), schema.place(), schema.place(), () -> oneOrUnion(schema, path));
  }

  private Type oneOrUnion(Facets schema, TypePath path) {
    List<Facets> branches = branches(schema, path, 0);
    List<Facets> present =
        branches.stream().filter(branch -> !branch.types().contains("null")).toList();
    if (present.isEmpty()) {
      throw new SchemaException(
          schema.place(),
          branches.isEmpty()
              ? "no value fits this schema"
              : "Flink has no type that is always null");
    }
    boolean nullable = present.size() < branches.size();
    if (present.size() == 1) {
      return single(present.get(0), path).withNullable(nullable);
    }
    List<Field> members = new ArrayList<>();
    for (Facets branch : present) {
      String name = "connect_union_field_" + members.size();
      members.add(Field.of(name, single(branch, path.then(name))));
    }
    declare(schema, path);
    return FlinkTypes.union(members).withNullable(nullable);
  }

  /** The alternatives, each of one JSON type and with no choice left open. */
  private List<Facets> branches(Facets schema, TypePath path, int depth) {
    reading.count(path, schema.place());
    if (schema.choices().isEmpty()) {
      return JsonTypes.of(schema).stream().map(schema::as).toList();
    }
    Node choice = schema.choices().get(0);
    if (depth > Reading.MAX_DEPTH) {
      throw choice.error("more than " + Reading.MAX_DEPTH + " oneOf and anyOf apply to one value");
    }
    Facets rest = schema.without(choice);
    List<Facets> options =
        choice.elements().stream().map(option -> facets(List.of(option))).toList();
    if (options.stream()
        .flatMap(option -> option.choices().stream())
        .anyMatch(inner -> inner.place().equals(choice.place()))) {
      throw choice.error("the schema refers to itself, and Flink has no recursive types");
    }
    if (options.stream().noneMatch(option -> JsonTypes.shapes(option, schema))) {
      reading.note(Caveat.Effect.NOT_KEPT, choice.place(), "these alternatives are not checked");
      return branches(rest, path, depth + 1);
    }
    return options.stream()
        .flatMap(option -> branches(rest.under(option), path, depth + 1).stream())
        .toList();
  }

  private Type single(Facets schema, TypePath path) {
    schema.parts().stream().filter(part -> part.json().isObject()).forEach(this::noteKeywords);
    String type = schema.types().get(0);
    Optional<List<Node>> values = schema.values();
    if (values.isPresent() && type.equals("string")) {
      declare(schema, path);
      return FlinkTypes.symbols(
          values.get().stream()
              .filter(value -> value.json().isTextual())
              .map(Node::text)
              .distinct()
              .toList(),
          null);
    }
    if (values.isPresent()) {
      reading.note(
          Caveat.Effect.ROW_TYPE,
          schema.place(),
          "only an enum of strings is a STRING; this one has its values' own type, and is not checked");
    }
    return switch (type) {
      case "boolean" -> Scalar.of(Kind.BOOLEAN);
      case "integer", "number" -> JsonScalars.number(schema, type.equals("integer"));
      case "string" -> JsonScalars.string(schema, reading);
      case "array" -> array(schema, path);
      default -> object(schema, path);
    };
  }

  private Type array(Facets schema, TypePath path) {
    List<Node> items = schema.all("items");
    if (schema.has("prefixItems") || items.stream().anyMatch(item -> item.json().isArray())) {
      throw new SchemaException(schema.place(), "Flink has no type for a tuple; use an object");
    }
    if (items.isEmpty()) {
      throw new SchemaException(
          schema.place(), "an array needs \"items\", which gives its elements' type");
    }
    FlinkTypes properties = new FlinkTypes(schema::property, schema.place());
    if (!properties.is("connect.type", "map")) {
      return ArrayOf.of(type(facets(items), path.then(TypePath.ELEMENT)));
    }
    Map<String, List<Node>> entry = properties(facets(items));
    List<Node> key = entry.get("key");
    List<Node> value = entry.get("value");
    if (key == null || value == null || entry.size() != 2) {
      throw items.get(0).error("a map's entry needs just the properties \"key\" and \"value\"");
    }
    MapOf map =
        properties.map(
            type(facets(key), path.then(TypePath.KEY)),
            type(facets(value), path.then(TypePath.VALUE)));
    if (map.keyedByText()) {
      reading.note(
          Caveat.Effect.NO_RECORD,
          schema.place(),
          "a record stores a map with text keys as an object, not as an array of entries");
    }
    return map;
  }

  private Type object(Facets schema, TypePath path) {
    FlinkTypes properties = new FlinkTypes(schema::property, schema.place());
    List<Node> others = schema.all("additionalProperties");
    List<Node> values =
        others.stream().filter(node -> node.json().isObject() && !node.json().isEmpty()).toList();
    boolean hasColumns = !properties(schema).isEmpty();
    boolean marked = properties.is("connect.type", "map");
    if (marked && (values.isEmpty() || hasColumns)) {
      throw new SchemaException(
          schema.place(),
          "a map needs a schema in \"additionalProperties\", and no \"properties\"");
    }
    if (!values.isEmpty() && !hasColumns) {
      if (!marked) {
        reading.note(
            Caveat.Effect.ROW_TYPE,
            schema.place(),
            "this is read as a MAP, but Flink may not without \"connect.type\": \"map\"");
      }
      return properties.map(Scalar.STRING, type(facets(values), path.then(TypePath.VALUE)));
    }
    boolean closed =
        others.stream().anyMatch(node -> node.json().isBoolean() && !node.json().asBoolean());
    if (!closed && (!others.isEmpty() || !hasColumns)) {
      reading.note(
          Caveat.Effect.ROW_TYPE,
          schema.place(),
          "additional properties are no columns, so their values are skipped");
    }
    declare(schema, path);
    return Row.of(columns(schema, path));
  }

  private List<Field> columns(Facets schema, TypePath path) {
    Set<String> required = new TreeSet<>();
    for (Node names : schema.all("required")) {
      required.addAll(names.texts());
    }
    Map<Integer, List<Field>> byIndex = new TreeMap<>();
    for (Map.Entry<String, List<Node>> entry : properties(schema).entrySet()) {
      String name = entry.getKey();
      Facets property = facets(entry.getValue());
      Type type = type(property, path.then(name));
      if (!required.remove(name) && !type.nullable()) {
        type = FlinkTypes.with(type.withNullable(true), Encoding.OMIT_NULL);
      }
      int index =
          new FlinkTypes(property::property, property.place())
              .number("connect.index", 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
      byIndex
          .computeIfAbsent(index, i -> new ArrayList<>())
          .add(
              Field.of(name, type)
                  .withComment(property.property("description").orElse(""))
                  .withFormerNames(
                      property.all("flinktable.formerly").stream()
                          .flatMap(names -> names.texts().stream())
                          .toList()));
    }
    if (!required.isEmpty()) {
      reading.note(
          Caveat.Effect.NO_RECORD,
          schema.place(),
          required
              + " must be present, but without a schema in \"properties\" there is no column to write");
    }
    return byIndex.values().stream().flatMap(List::stream).toList();
  }

  /** Each property's schemas, by name. One that is forbidden is left out. */
  private static Map<String, List<Node>> properties(Facets schema) {
    Map<String, List<Node>> properties = new TreeMap<>();
    for (Node declared : schema.all("properties")) {
      for (String name : declared.keys()) {
        properties.computeIfAbsent(name, key -> new ArrayList<>()).add(declared.get(name));
      }
    }
    properties
        .values()
        .removeIf(
            all -> all.stream().anyMatch(one -> one.json().isBoolean() && !one.json().asBoolean()));
    return properties;
  }

  /**
   * Takes the name from the definition that a chain of {@code $ref} leads to, or else the title.
   */
  private void declare(Facets schema, TypePath path) {
    Node node = schema.parts().get(0);
    while (!node.has("properties") && (node.has("$ref") || node.json().path("allOf").size() == 1)) {
      node = node.has("$ref") ? references.follow(node) : node.get("allOf").elements().get(0);
    }
    Matcher definition = DEFINITION.matcher(node.pointer());
    String file = node.pointer().isEmpty() ? node.document().replaceAll(".*/|\\..*", "") : "";
    String name = definition.matches() ? definition.group(1) : node.property("title").orElse(file);
    // Beside a property, a description is the column's comment.
    boolean isColumn = node.pointer().matches(".*/properties/[^/]*");
    String comment = isColumn ? "" : node.property("description").orElse("");
    reading.declare(path, Declaration.of(name, node.place(), comment));
  }

  private void noteKeywords(Node schema) {
    for (String keyword : schema.keys()) {
      if (UNCHECKED.contains(keyword)) {
        reading.note(Caveat.Effect.NOT_KEPT, schema.place(), keyword + " is not checked");
      } else if (UNREAD.contains(keyword)
          || (keyword.startsWith("unevaluated") && schema.json().get(keyword).isObject())) {
        reading.note(
            Caveat.Effect.ROW_TYPE,
            schema.place(),
            keyword + " is not checked, and adds no columns");
      } else if (UNKEPT.contains(keyword) && !schema.json().get(keyword).isNull()) {
        reading.note(Caveat.Effect.NOT_KEPT, schema.place(), keyword + " is not kept");
      }
    }
  }
}
