package dev.flinktable.schema.reader;

import org.jspecify.annotations.Nullable;

/** A schema that is malformed, or that Flink cannot hold. */
public final class SchemaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final String reason;

  public SchemaException(String place, String reason) {
    this(place, reason, null);
  }

  public SchemaException(String place, String reason, @Nullable Throwable cause) {
    super(place.isEmpty() ? reason : place + ": " + reason, cause);
    this.place = place;
    this.reason = reason;
  }

  /**
   * A full Protobuf name, or a JSON pointer after {@code #} and, if it is in another document, that
   * one's name. Empty for the schema as a whole.
   */
  public String place() {
    return place;
  }

  public String reason() {
    return reason;
  }
}
