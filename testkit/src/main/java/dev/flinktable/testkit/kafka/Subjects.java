package dev.flinktable.testkit.kafka;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the stand-in registry holds, and its answers. */
final class Subjects {
  private static final Pattern PATH =
      Pattern.compile(
          "/(subjects|schemas/ids|schemas/guids)/([^/?]+)(/versions)?(?:/(\\w+))?(\\?.*)?");

  /** A schema's id is one more than its place. */
  private final List<StoredSchema> schemas = new ArrayList<>();

  private final Map<String, List<Integer>> versions = new LinkedHashMap<>();

  synchronized JsonNode answer(String method, String path, JsonNode body) {
    Matcher parts = PATH.matcher(path);
    if (!parts.matches()) {
      throw new Refusal(404, "HTTP 404 Not Found");
    }
    String name = URLDecoder.decode(parts.group(2).replace("+", "%2B"), StandardCharsets.UTF_8);
    boolean serialized = path.contains("format=serialized");
    if (method.equals("POST")) {
      return parts.group(3) == null ? lookUp(name, body) : register(name, body, true);
    }
    return switch (parts.group(1)) {
      case "schemas/ids" -> schema(Integer.parseInt(name)).describe(serialized);
      case "schemas/guids" ->
          schemas.stream()
              .filter(schema -> schema.guid().toString().equals(name))
              .findFirst()
              .orElseThrow(() -> new Refusal(40403, "Schema " + name + " not found"))
              .describe(serialized);
      default ->
          version(
              name,
              "latest".equals(parts.group(4))
                  ? existing(name).size()
                  : Integer.parseInt(parts.group(4)),
              serialized);
    };
  }

  synchronized JsonNode register(String subject, JsonNode body, boolean checked) {
    StoredSchema schema = parse(body);
    List<Integer> ids = ids(subject);
    if (!ids.contains(idOf(schema))) {
      List<String> breaks =
          checked && !ids.isEmpty()
              ? Breaks.between(schema(ids.get(ids.size() - 1)), schema)
              : List.of();
      if (!breaks.isEmpty()) {
        throw new Refusal(
            40901,
            "Schema being registered is incompatible with an earlier schema for subject \""
                + subject
                + "\", details: "
                + breaks);
      }
      if (idOf(schema) == 0) {
        schemas.add(schema);
      }
      versions.computeIfAbsent(subject, name -> new ArrayList<>()).add(idOf(schema));
    }
    return lookUp(subject, body);
  }

  private JsonNode lookUp(String subject, JsonNode body) {
    int version = existing(subject).indexOf(idOf(parse(body))) + 1;
    if (version == 0) {
      throw new Refusal(40403, "Schema not found");
    }
    return version(subject, version, false);
  }

  private ObjectNode version(String subject, int version, boolean serialized) {
    if (version < 1 || version > existing(subject).size()) {
      throw new Refusal(40402, "Version " + version + " not found.");
    }
    int id = existing(subject).get(version - 1);
    return schema(id)
        .describe(serialized)
        .put("subject", subject)
        .put("version", version)
        .put("id", id);
  }

  private StoredSchema parse(JsonNode body) {
    Map<String, String> imports = new HashMap<>();
    addImports(body.path("references"), imports);
    return StoredSchema.parse(body, imports);
  }

  private void addImports(JsonNode references, Map<String, String> imports) {
    for (JsonNode reference : references) {
      JsonNode target =
          version(reference.path("subject").asText(), reference.path("version").asInt(), false);
      imports.put(reference.path("name").asText(), target.path("schema").asText());
      addImports(target.path("references"), imports);
    }
  }

  private int idOf(StoredSchema schema) {
    return schemas.stream().map(StoredSchema::guid).toList().indexOf(schema.guid()) + 1;
  }

  synchronized StoredSchema schema(int id) {
    if (id < 1 || id > schemas.size()) {
      throw new Refusal(40403, "Schema " + id + " not found");
    }
    return schemas.get(id - 1);
  }

  synchronized List<Integer> ids(String subject) {
    return List.copyOf(versions.getOrDefault(subject, List.of()));
  }

  private List<Integer> existing(String subject) {
    if (ids(subject).isEmpty()) {
      throw new Refusal(40401, "Subject '" + subject + "' not found.");
    }
    return ids(subject);
  }
}
