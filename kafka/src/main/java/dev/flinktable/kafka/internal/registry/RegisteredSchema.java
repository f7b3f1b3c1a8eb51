package dev.flinktable.kafka.internal.registry;

import java.util.Map;

/**
 * A schema as the registry holds it.
 *
 * @param type {@code PROTOBUF}, {@code JSON} or {@code AVRO}, or whatever else a registry has
 * @param text for Protobuf, a {@code FileDescriptorProto} in base64
 * @param references the text of all that it refers to, by the name it uses, each after its own
 */
public record RegisteredSchema(String type, String text, Map<String, String> references) {}
