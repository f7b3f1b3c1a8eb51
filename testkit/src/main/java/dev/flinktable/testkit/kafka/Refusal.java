package dev.flinktable.testkit.kafka;

/** An error of the registry's API. The first three digits of its code are the HTTP status. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int code;

  Refusal(int code, String message) {
    super(message);
    this.code = code;
  }
}
