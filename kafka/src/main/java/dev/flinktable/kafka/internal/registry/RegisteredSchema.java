package dev.flinktable.kafka.internal.registry;

import java.util.List;
import java.util.Map;

/**
 * A schema as the registry holds it.
 *
 * @param type {@code PROTOBUF}, {@code JSON} or {@code AVRO}, or whatever else a registry has
 * @param text for Protobuf, a {@code FileDescriptorProto} in base64
 * @param references the text of all that it refers to, by the name it uses, each after its own
 * @param rules the data contract's rules that are switched on
 */
public record RegisteredSchema(
    String type, String text, Map<String, String> references, List<Rule> rules) {
  /**
   * A rule that Confluent's clients run on each row.
   *
   * @param changesRows whether it changes values, as encryption does, or only checks them
   */
  public record Rule(String name, boolean changesRows, boolean onWrite, boolean onRead) {}
}
