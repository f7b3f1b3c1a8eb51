package dev.flinktable.benchmarks.run;

/** A mistake on the command line, which is printed with no stack trace. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }

  static void requirePositive(String option, int value) {
    if (value < 1) {
      throw new UsageException(option + " must be at least 1, and is " + value);
    }
  }
}
