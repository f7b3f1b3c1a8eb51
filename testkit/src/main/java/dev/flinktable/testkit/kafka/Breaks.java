package dev.flinktable.testkit.kafka;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.DescriptorProtos.DescriptorProto;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The changes that the real registry was seen to refuse. It has more rules than these. */
final class Breaks {
  private Breaks() {}

  static List<String> between(StoredSchema before, StoredSchema after) {
    List<String> breaks = new ArrayList<>();
    if (before.descriptor() != null && after.descriptor() != null) {
      removedMessages(
          "#",
          before.descriptor().getMessageTypeList(),
          after.descriptor().getMessageTypeList(),
          breaks);
    } else if (before.type().equals("JSON") && after.type().equals("JSON")) {
      removedProperties(json(before), json(after), breaks);
    }
    return breaks;
  }

  private static void removedMessages(
      String path, List<DescriptorProto> before, List<DescriptorProto> after, List<String> breaks) {
    for (DescriptorProto message : before) {
      String here = path + "/" + message.getName();
      after.stream()
          .filter(other -> other.getName().equals(message.getName()))
          .findFirst()
          .ifPresentOrElse(
              kept ->
                  removedMessages(
                      here, message.getNestedTypeList(), kept.getNestedTypeList(), breaks),
              () -> breaks.add(describe("MESSAGE_REMOVED", here)));
    }
  }

  private static void removedProperties(JsonNode before, JsonNode after, List<String> breaks) {
    for (Map.Entry<String, JsonNode> property : before.path("properties").properties()) {
      if (!after.path("additionalProperties").asBoolean(true)
          && !after.path("properties").has(property.getKey())) {
        breaks.add(
            describe(
                "PROPERTY_REMOVED_FROM_CLOSED_CONTENT_MODEL", "#/properties/" + property.getKey()));
      }
    }
  }

  private static String describe(String errorType, String path) {
    return "{errorType:\"" + errorType + "\", description:\"at path '" + path + "'\"}";
  }

  private static JsonNode json(StoredSchema schema) {
    try {
      return FakeRegistry.JSON.readTree(schema.text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
