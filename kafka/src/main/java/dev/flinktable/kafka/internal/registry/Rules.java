package dev.flinktable.kafka.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.runtime.internal.BadValue;
import java.util.List;
import java.util.function.Predicate;

/**
 * Refuses a schema whose data contract has rules that Confluent's clients would run. Passing over
 * them would write clear text where readers expect it encrypted, or read cipher text as a value.
 */
final class Rules {
  private Rules() {}

  static void refuseForWriting(JsonNode schema) {
    refuse(schema, "WRITE", rule -> true);
  }

  /** A condition only checks a row, so the row reads the same without it. */
  static void refuseForReading(JsonNode schema) {
    refuse(schema, "READ", rule -> !rule.path("kind").asText().equals("CONDITION"));
  }

  private static void refuse(JsonNode schema, String mode, Predicate<JsonNode> matters) {
    for (String group : List.of("domainRules", "encodingRules")) {
      for (JsonNode rule : schema.path("ruleSet").path(group)) {
        if (rule.path("mode").asText("WRITEREAD").contains(mode)
            && !rule.path("disabled").asBoolean()
            && matters.test(rule)) {
          throw new SchemaMismatchException(
              "the schema has the data contract rule "
                  + BadValue.quote(rule.path("name").asText())
                  + ", and rules are not supported",
              null);
        }
      }
    }
  }
}
