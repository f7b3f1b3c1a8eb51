package dev.flinktable.kafka;

import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/**
 * Schema Registry could not be asked: it is down, refuses the credentials, or answers with
 * something that is not its API. Nothing is known to be wrong with the row, so do not skip it. The
 * failure is not remembered, and the same call may succeed later. A serde that has not been
 * configured throws it too.
 */
public final class RegistryUnavailableException extends SerializationException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception, with what caused it, if anything did. */
  public RegistryUnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
