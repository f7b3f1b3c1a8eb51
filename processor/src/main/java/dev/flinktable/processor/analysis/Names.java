package dev.flinktable.processor.analysis;

import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.runtime.internal.BadValue;
import java.nio.charset.StandardCharsets;

/** The names of tables and columns. */
final class Names {
  private Names() {}

  /** Flink's parser trims a quoted name, so white space at its ends would be lost. */
  static String valid(String name) {
    if (name.isBlank()
        || !name.trim().equals(name)
        || !StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
      throw new Mistake(Problem.BAD_NAME, show(name));
    }
    return name;
  }

  static String show(String name) {
    return BadValue.quote(name);
  }
}
