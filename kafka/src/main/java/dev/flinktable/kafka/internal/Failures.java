package dev.flinktable.kafka.internal;

import dev.flinktable.kafka.RegistryUnavailableException;
import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.kafka.internal.config.Side;
import dev.flinktable.kafka.internal.framing.SchemaRef;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** Words the errors that reach a Kafka client. */
public final class Failures {
  private Failures() {}

  public static SerializationException notConfigured(String what, @Nullable String topic) {
    return new RegistryUnavailableException(
        "The "
            + what
            + ofTopic(topic)
            + " has not been configured. Kafka configures only what it creates"
            + " from a class name, so call configure(settings, isKey) with schema.registry.url first.",
        null);
  }

  /** Says where a failure happened, and keeps whose fault it is. */
  static SerializationException of(
      String action,
      Side side,
      @Nullable String topic,
      @Nullable SchemaRef schema,
      RuntimeException failure) {
    String message =
        "Cannot "
            + action
            + " the "
            + side
            + ofTopic(topic)
            + (schema == null ? "" : " (" + schema + ")")
            + ": "
            + failure.getMessage();
    if (failure instanceof RegistryUnavailableException) {
      return new RegistryUnavailableException(message, failure.getCause());
    }
    if (failure instanceof SchemaMismatchException) {
      return new SchemaMismatchException(message, failure.getCause());
    }
    return new SerializationException(message, failure);
  }

  private static String ofTopic(@Nullable String topic) {
    return topic == null ? "" : " of topic '" + topic + "'";
  }
}
