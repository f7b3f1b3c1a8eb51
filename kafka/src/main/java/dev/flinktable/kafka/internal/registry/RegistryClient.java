package dev.flinktable.kafka.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.kafka.internal.config.Settings;
import dev.flinktable.kafka.internal.config.UnsupportedSettings;
import dev.flinktable.kafka.internal.framing.SchemaRef;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.common.errors.SerializationException;

/** The calls that a serde makes. It remembers nothing, and is thread-safe. */
public final class RegistryClient {
  private static final int SUBJECT_NOT_FOUND = 40401;
  private static final int VERSION_NOT_FOUND = 40402;
  private static final int SCHEMA_NOT_FOUND = 40403;
  private static final int MOST_REFERENCES = 1000;
  private static final int DEEPEST_REFERENCE = 100;
  private static final String SERIALIZED = "format=serialized";

  private final Retrying http;

  public RegistryClient(Settings settings) {
    UnsupportedSettings.refuse(settings);
    this.http = new Retrying(settings);
  }

  public int register(String subject, Format format, String schema, boolean normalize) {
    Answer answer =
        http.post(path(subject) + "/versions?normalize=" + normalize, body(format, schema));
    if (answer.status() == 409 || answer.status() == 422) {
      throw new SchemaMismatchException(
          "the registry refuses the record's schema under subject '"
              + subject
              + "': "
              + answer.problem(),
          null);
    }
    return idToWrite(answer);
  }

  public OptionalInt lookUp(String subject, Format format, String schema, boolean normalize) {
    Answer answer =
        http.post(
            path(subject) + "?normalize=" + normalize + "&deleted=false", body(format, schema));
    if (answer.status() == 422) {
      throw new SchemaMismatchException(
          "the registry finds the record's schema invalid: " + answer.problem(), null);
    }
    return answer.isError(SUBJECT_NOT_FOUND) || answer.isError(SCHEMA_NOT_FOUND)
        ? OptionalInt.empty()
        : OptionalInt.of(idToWrite(answer));
  }

  private static int idToWrite(Answer answer) {
    Rules.refuseForWriting(answer.success());
    return answer.number("id");
  }

  public int latestId(String subject) {
    Answer answer = http.get(path(subject) + "/versions/latest");
    if (answer.isError(SUBJECT_NOT_FOUND) || answer.isError(VERSION_NOT_FOUND)) {
      throw new SchemaMismatchException(
          "use.latest.version is set, but subject '"
              + subject
              + "' has no version. Register a schema there,"
              + " or set auto.register.schemas=true",
          null);
    }
    return answer.number("id");
  }

  public RegisteredSchema schemaToRead(SchemaRef ref) {
    return schema(ref, Rules::refuseForReading);
  }

  public RegisteredSchema schemaToWrite(SchemaRef ref) {
    return schema(ref, Rules::refuseForWriting);
  }

  /** Fetches a schema with all that it refers to. */
  private RegisteredSchema schema(SchemaRef ref, Consumer<JsonNode> checkRules) {
    String path = ref.guid() == null ? "/schemas/ids/" + ref.id() : "/schemas/guids/" + ref.guid();
    Answer answer = http.get(path);
    if (answer.isError(SCHEMA_NOT_FOUND)) {
      throw new SerializationException(
          "the registry at "
              + answer.origin()
              + " has no such schema. It belongs to another registry, or is no schema id at all");
    }
    checkRules.accept(answer.success());
    String type = answer.success().path("schemaType").asText("AVRO");
    boolean protobuf = type.equals(Format.PROTOBUF.name());
    // The type is asked for first, since only Protobuf has the serialized format.
    Answer schema = protobuf ? http.get(path + "?" + SERIALIZED) : answer;
    Map<String, String> references = new LinkedHashMap<>();
    addReferences(schema, protobuf, references, new HashSet<>(), 0);
    return new RegisteredSchema(type, schema.text("schema"), references);
  }

  private void addReferences(
      Answer from, boolean protobuf, Map<String, String> texts, Set<String> seen, int depth) {
    for (JsonNode reference : from.success().path("references")) {
      String name = reference.path("name").asText();
      if (!seen.add(name)) {
        continue;
      }
      if (seen.size() > MOST_REFERENCES || depth >= DEEPEST_REFERENCE) {
        throw new SchemaMismatchException(
            "the schema has more than "
                + MOST_REFERENCES
                + " references, or they go deeper than "
                + DEEPEST_REFERENCE,
            null);
      }
      String version =
          path(reference.path("subject").asText())
              + "/versions/"
              + reference.path("version").asInt();
      Answer answer = http.get(version + "?deleted=true" + (protobuf ? "&" + SERIALIZED : ""));
      addReferences(answer, protobuf, texts, seen, depth + 1);
      texts.put(name, answer.text("schema"));
    }
  }

  private static String body(Format format, String schema) {
    var body = JsonNodeFactory.instance.objectNode();
    if (format != Format.AVRO) { // Avro is the default, and the only type that old registries know.
      body.put("schemaType", format.name());
    }
    return body.put("schema", schema).toString();
  }

  private static String path(String subject) {
    return "/subjects/" + URLEncoder.encode(subject, StandardCharsets.UTF_8).replace("+", "%20");
  }

  public void close() {
    http.close();
  }
}
