package dev.flinktable.processor.analysis;

import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.runtime.internal.BadValue;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names of tables and columns. */
final class Names {
  private static final Pattern WORD_START =
      Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private Names() {}

  static String snakeCase(String name) {
    return WORD_START.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
  }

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
