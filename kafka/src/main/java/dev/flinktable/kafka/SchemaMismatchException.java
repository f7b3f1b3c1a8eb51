package dev.flinktable.kafka;

import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/**
 * The record does not agree with the registry. A schema there has another format, or columns that
 * would be misread; or the record's own schema is refused, or is not registered. A serializer also
 * throws it for an object that is not its record. The fault lies with the schemas and not with one
 * row, so every row like it fails too.
 */
public final class SchemaMismatchException extends SerializationException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception, with what caused it, if anything did. */
  public SchemaMismatchException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
