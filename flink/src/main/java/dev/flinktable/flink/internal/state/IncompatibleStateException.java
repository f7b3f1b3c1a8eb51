package dev.flinktable.flink.internal.state;

/** Stored rows cannot be given to the record as it is now. */
final class IncompatibleStateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  IncompatibleStateException(String message) {
    super("The saved state cannot be restored: " + message);
  }
}
