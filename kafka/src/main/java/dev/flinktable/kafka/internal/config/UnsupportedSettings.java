package dev.flinktable.kafka.internal.config;

import static java.util.Map.entry;

import java.util.Map;
import org.apache.kafka.common.config.ConfigException;

/** Confluent's settings that would change what happens, and that we lack. */
public final class UnsupportedSettings {
  private static final String CHECK =
      "The schema is always held against the record, and any that can hold its rows passes.";
  private static final String RULES = "Data contract rules, such as field encryption, are not run.";
  private static final String TOKEN = "Only a fixed bearer.auth.token is.";
  private static final String PROXY = "Use the JVM's https.proxyHost and https.proxyPort.";
  private static final String CACHE =
      "The latest version is kept once it is fetched, and a miss is never kept.";
  private static final String PREFIX = "The schema id is always written in front of the payload.";
  private static final String DUAL =
      "The schema id is read from the header if there is one, and otherwise from the prefix.";
  private static final String JSON_TIMES = "Times are numbers, as Flink's mapping has them.";

  /** The value that changes nothing, if any does, and what to know instead. */
  private record Lack(String harmless, String advice) {}

  /** A name that ends in a dot stands for all that begin with it. */
  private static final Map<String, Lack> LACKS =
      Map.ofEntries(
          lack("id.compatibility.strict", "true", CHECK),
          lack("latest.compatibility.strict", "true", CHECK),
          lack("use.latest.with.metadata", "", "Choose the schema with use.schema.id."),
          lack("use.schema.guid", "", "Choose the schema with use.schema.id."),
          lack("latest.cache.ttl.sec", "-1", CACHE),
          lack("missing.id.cache.ttl.sec", "0", CACHE),
          lack("missing.schema.cache.ttl.sec", "0", CACHE),
          lack("missing.version.cache.ttl.sec", "0", CACHE),
          lack("schema.format", "", "Schemas are registered as text."),
          lack("propagate.schema.tags", "false", "Tags are not copied to a new version."),
          lack(
              "context.name.strategy",
              "NullContextNameStrategy",
              "Add /contexts/NAME to schema.registry.url."),
          lack("rule.executors", "", RULES),
          lack("rule.executors.", "", RULES),
          lack("rule.actions", "", RULES),
          lack("rule.actions.", "", RULES),
          lack("key.schema.id.serializer", "PrefixSchemaIdSerializer", PREFIX),
          lack("value.schema.id.serializer", "PrefixSchemaIdSerializer", PREFIX),
          lack("key.schema.id.deserializer", "DualSchemaIdDeserializer", DUAL),
          lack("value.schema.id.deserializer", "DualSchemaIdDeserializer", DUAL),
          lack("bearer.auth.credentials.source", "STATIC_TOKEN", TOKEN),
          lack("bearer.auth.issuer.endpoint.url", "", TOKEN),
          lack("bearer.auth.client.id", "", TOKEN),
          lack("bearer.auth.client.secret", "", TOKEN),
          lack("bearer.auth.scope", "", TOKEN),
          lack("bearer.auth.custom.provider.class", "", TOKEN),
          lack("request.header.", "", "No headers are added to requests."),
          lack("proxy.host", "", PROXY),
          lack("proxy.port", "-1", PROXY),
          lack("url.randomize", "false", "The URLs are tried in their order."),
          lack(
              "skip.known.types", "true", "Google's and Confluent's imports are never registered."),
          lack("wrapper.for.nullables", "false", "Use @Encoded(WRAPPER) in the record."),
          lack("json.write.dates.iso8601", "false", JSON_TIMES),
          lack("json.indent.output", "false", "JSON is always compact."),
          lack("json.oneof.for.nullables", "true", "The schema is made at compile time."));

  private UnsupportedSettings() {}

  private static Map.Entry<String, Lack> lack(String name, String harmless, String advice) {
    return entry(name, new Lack(harmless, advice));
  }

  /** Names the first that is set, but not its value, which may be a secret. */
  public static void refuse(Settings settings) {
    for (String name : settings.names()) {
      String bare =
          name.startsWith(Settings.NAMESPACE) ? name.substring(Settings.NAMESPACE.length()) : name;
      LACKS.forEach(
          (lacking, lack) -> {
            boolean meant = lacking.endsWith(".") ? bare.startsWith(lacking) : bare.equals(lacking);
            if (meant && !isHarmless(settings.text(name), lack.harmless())) {
              throw new ConfigException(name + " is not supported; remove it. " + lack.advice());
            }
          });
    }
  }

  private static boolean isHarmless(String value, String harmless) {
    return value.isEmpty()
        || value.equalsIgnoreCase(harmless)
        || (value.startsWith("io.confluent.") && value.endsWith("." + harmless));
  }
}
