package dev.flinktable.schema.reader.avro;

import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Field;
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
import dev.flinktable.schema.reader.avro.NamedTypes.Scoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an Avro record as a row. A field's aliases become its former names. */
public final class AvroSchemaReader {
  private static final String MAP_ENTRY = "io.confluent.connect.avro.MapEntry";

  private final Reading reading = new Reading();
  private final NamedTypes names;

  private AvroSchemaReader(NamedTypes names) {
    this.names = names;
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
   * Reads one of a schema's records, by its simple or full name, or for an empty name the whole.
   *
   * @throws SchemaException if there is none of that name, it is malformed, or Flink cannot hold it
   */
  public static ForeignSchema read(String text, Documents documents, String record) {
    Node root = Node.parse(text, "");
    NamedTypes names = new NamedTypes(root, documents);
    List<String> records = names.records().stream().map(Scoped::fullName).toList();
    if (record.isEmpty() && root.json().isArray() && records.size() > 1) {
      throw root.error("a table needs one record, but this is a union; it declares " + records);
    }
    Scoped table =
        record.isEmpty()
            ? names.resolve(root, "")
            : Stream.concat(
                    names.records().stream().filter(type -> type.fullName().equals(record)),
                    names.records().stream().filter(type -> type.name().equals(record)))
                .findFirst()
                .orElseThrow(
                    () ->
                        new SchemaException(
                            "", "there is no record " + record + "; the schema has " + records));
    AvroSchemaReader reader = new AvroSchemaReader(names);
    Type type = reader.type(table.node(), table.namespace(), TypePath.ROOT);
    return reader.reading.finish(Format.AVRO, type, table.node().place());
  }

  private Type type(Node written, String namespace, TypePath path) {
    reading.count(path, written.place());
    Scoped type = names.resolve(written, namespace);
    Node node = type.node();
    if (type.isNamed() && node.has("aliases")) {
      reading.note(
          Caveat.Effect.NOT_KEPT, node.place(), "the aliases of " + type.name() + " are not kept");
    }
    return switch (type.kind()) {
      case "union" -> union(type, path);
      case "record", "error" ->
          reading.inside(type.fullName(), type.name(), written.place(), () -> row(type, path));
      case "enum" -> symbols(type, path);
      case "array" -> array(type, path);
      case "map" ->
          properties(node)
              .map(Scalar.STRING, type(node.get("values"), namespace, path.then(TypePath.VALUE)));
      default -> AvroScalars.read(type.kind(), node, reading);
    };
  }

  private Row row(Scoped record, TypePath path) {
    declare(record, path);
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Node field : record.node().get("fields").elements()) {
      String name = field.get("name").text();
      Type type = type(field.get("type"), record.namespace(), path.then(name));
      field
          .property("default")
          .ifPresent(
              value ->
                  reading.note(
                      Caveat.Effect.NOT_KEPT,
                      field.place(),
                      "the default of "
                          + name
                          + " is not kept: rows whose schema lacks the field "
                          + (type.nullable() ? "read as null" : "cannot be read")));
      for (String property : List.of("order", "confluent:tags")) {
        if (field.has(property)) {
          reading.note(Caveat.Effect.NOT_KEPT, field.place(), property + " is not kept");
        }
      }
      Field column =
          Field.of(name, type)
              .withComment(field.property("doc").orElse(""))
              .withFormerNames(field.find("aliases").map(Node::texts).orElse(List.of()));
      if (fields.put(name, column) != null) {
        throw field.error("the record has the field " + name + " twice");
      }
    }
    return Row.of(List.copyOf(fields.values()));
  }

  private Scalar symbols(Scoped type, TypePath path) {
    declare(type, path);
    List<String> symbols = type.node().get("symbols").texts();
    if (symbols.isEmpty() || Set.copyOf(symbols).size() < symbols.size()) {
      throw type.node().error("an enum needs at least one symbol, and each only once");
    }
    String fallback = type.node().property("default").orElse(null);
    if (fallback != null && !symbols.contains(fallback)) {
      throw type.node().error("the default " + fallback + " is none of the enum's symbols");
    }
    return FlinkTypes.symbols(symbols, fallback);
  }

  private Type array(Scoped array, TypePath path) {
    Node items = array.node().get("items");
    Scoped entry = names.resolve(items, array.namespace());
    if (!entry.fullName().equals(MAP_ENTRY)
        && !properties(entry.node()).is("connect.internal.type", "MapEntry")) {
      return ArrayOf.of(type(items, array.namespace(), path.then(TypePath.ELEMENT)));
    }
    return reading.inside(
        entry.fullName(), entry.name(), items.place(), () -> entries(array.node(), entry, path));
  }

  private MapOf entries(Node array, Scoped entry, TypePath path) {
    List<Node> fields = entry.node().get("fields").elements();
    if (!fields.stream()
        .map(field -> field.get("name").text())
        .toList()
        .equals(List.of("key", "value"))) {
      throw entry
          .node()
          .error("a map's entry needs just the fields \"key\" and \"value\", in that order");
    }
    MapOf map =
        properties(array)
            .map(
                type(fields.get(0).get("type"), entry.namespace(), path.then(TypePath.KEY)),
                type(fields.get(1).get("type"), entry.namespace(), path.then(TypePath.VALUE)));
    if (map.keyedByText()) {
      reading.note(
          Caveat.Effect.NO_RECORD,
          array.place(),
          "a record stores a map with text keys as Avro's own map, not as an array of entries");
    }
    return map;
  }

  private Type union(Scoped union, TypePath path) {
    Node node = union.node();
    List<Node> written = node.elements();
    List<Scoped> branches =
        written.stream().map(branch -> names.resolve(branch, union.namespace())).toList();
    List<String> fullNames = branches.stream().map(Scoped::fullName).toList();
    if (Set.copyOf(fullNames).size() < fullNames.size()
        || branches.stream().anyMatch(branch -> branch.kind().equals("union"))) {
      throw node.error("a union cannot hold another union, or one type twice");
    }
    int nullAt = fullNames.indexOf("null");
    int present = branches.size() - (nullAt < 0 ? 0 : 1);
    if (present == 0) {
      throw node.error("a union needs a branch that is not null");
    }
    List<Field> members = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      if (i != nullAt) {
        String name = memberName(branches.get(i), branches);
        members.add(
            Field.of(
                name,
                type(written.get(i), union.namespace(), present == 1 ? path : path.then(name))));
      }
    }
    if (present > 1) {
      reading.declare(path, Declaration.of("", node.place(), ""));
    }
    if (branches.size() == 1) {
      reading.note(
          Caveat.Effect.NO_RECORD, node.place(), "a record cannot store a union of one type");
    }
    if (nullAt > 0 && nullAt < present) {
      reading.note(
          Caveat.Effect.NO_RECORD,
          node.place(),
          "a record needs null to be a union's first branch or its last");
    }
    Type type =
        (present == 1 ? members.get(0).type() : FlinkTypes.union(members))
            .withNullable(nullAt >= 0);
    return nullAt > 0 ? FlinkTypes.with(type, Encoding.NULL_LAST) : type;
  }

  private static String memberName(Scoped branch, List<Scoped> branches) {
    boolean unique =
        branches.stream().filter(other -> other.name().equals(branch.name())).count() == 1;
    return unique ? branch.name() : branch.fullName().replace('.', '_');
  }

  private void declare(Scoped type, TypePath path) {
    reading.declare(
        path,
        Declaration.of(type.name(), type.node().place(), type.node().property("doc").orElse("")));
  }

  private static FlinkTypes properties(Node node) {
    return new FlinkTypes(node::property, node.place());
  }
}
