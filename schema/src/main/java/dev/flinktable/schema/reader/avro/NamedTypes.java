package dev.flinktable.schema.reader.avro;

import dev.flinktable.schema.reader.Documents;
import dev.flinktable.schema.reader.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The records, enums and fixed types of a schema, by full name. */
final class NamedTypes {
  private static final Set<String> NAMED = Set.of("record", "error", "enum", "fixed");

  /** A type as written, with the namespace that the names inside it are relative to. */
  record Scoped(Node node, String namespace) {
    String kind() {
      return node.json().isArray()
          ? "union"
          : node.json().isObject() ? node.get("type").text() : node.text();
    }

    boolean isNamed() {
      return node.json().isObject() && NAMED.contains(kind());
    }

    /** What Avro calls it in a union. */
    String name() {
      return isNamed() ? node.get("name").text().replaceFirst(".*\\.", "") : kind();
    }

    String fullName() {
      return isNamed() && !namespace.isEmpty() ? namespace + "." + name() : name();
    }
  }

  private static final Set<String> BUILT_IN =
      Set.of("null", "boolean", "int", "long", "float", "double", "bytes", "string");

  private final Map<String, Scoped> types = new LinkedHashMap<>();
  private final Set<String> asked = new HashSet<>();
  private final Documents documents;

  NamedTypes(Node root, Documents documents) {
    this.documents = documents;
    collect(root, "");
  }

  /** The records that have been declared, in that order. */
  List<Scoped> records() {
    return types.values().stream().filter(type -> type.node().has("fields")).toList();
  }

  /** The type that a node declares, or the one that it names. */
  Scoped resolve(Node node, String namespace) {
    if (node.json().isObject() && !node.get("type").json().isTextual()) {
      throw node.get("type").expected("a type's name");
    }
    Scoped type = scoped(node, namespace);
    String kind = type.kind();
    boolean composite = node.json().isObject() && (kind.equals("array") || kind.equals("map"));
    if (node.json().isArray() || type.isNamed() || composite || BUILT_IN.contains(kind)) {
      return type;
    }
    String fullName = kind.contains(".") || namespace.isEmpty() ? kind : namespace + "." + kind;
    return Optional.ofNullable(types.getOrDefault(fullName, types.get(kind)))
        .or(() -> load(fullName))
        .orElseThrow(() -> node.error("the type " + fullName + " is not declared"));
  }

  private Optional<Scoped> load(String fullName) {
    if (asked.add(fullName)) {
      documents.text(fullName).ifPresent(text -> collect(Node.parse(text, fullName), ""));
    }
    return Optional.ofNullable(types.get(fullName));
  }

  private static Scoped scoped(Node node, String outer) {
    Scoped type = new Scoped(node, outer);
    if (!type.isNamed()) {
      return type;
    }
    String name = node.get("name").text();
    return new Scoped(
        node,
        name.contains(".")
            ? name.substring(0, name.lastIndexOf('.'))
            : node.property("namespace").orElse(outer));
  }

  private void collect(Node node, String outer) {
    if (node.json().isArray()) {
      node.elements().forEach(branch -> collect(branch, outer));
    } else if (node.json().path("type").isTextual()) {
      Scoped type = scoped(node, outer);
      Scoped first = type.isNamed() ? types.putIfAbsent(type.fullName(), type) : null;
      if (first != null && !first.node().json().equals(node.json())) {
        throw node.error(type.fullName() + " is already declared, at " + first.node().place());
      }
      node.find("items").or(() -> node.find("values")).ifPresent(part -> collect(part, outer));
      for (Node field : node.find("fields").map(Node::elements).orElse(List.of())) {
        collect(field.get("type"), type.namespace());
      }
    }
  }
}
