package dev.flinktable.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.flinktable.runtime.RowFormatException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts that a call is refused. */
final class Refusals {
  private Refusals() {}

  /** The message of the {@link RowFormatException} that the call must throw. */
  static String refusal(ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isInstanceOf(RowFormatException.class);
    return Outcome.refused((RowFormatException) thrown).refusal();
  }
}
