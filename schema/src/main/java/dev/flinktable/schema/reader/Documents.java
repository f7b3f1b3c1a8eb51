package dev.flinktable.schema.reader;

import java.util.Optional;

/** The other documents that a JSON or Avro schema may refer to. */
@FunctionalInterface
public interface Documents {
  Documents NONE = name -> Optional.empty();

  /**
   * The text of a document, if there is one.
   *
   * @param name for JSON Schema, the address in a {@code $ref}, relative to the first document; for
   *     Avro, a type's full name
   */
  Optional<String> text(String name);
}
