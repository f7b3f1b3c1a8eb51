package dev.flinktable.schema;

import dev.flinktable.annotations.Naming;
import java.util.Locale;
import java.util.regex.Pattern;

/** The spelling that {@link Naming#SNAKE_CASE} gives a column, and a table has by default. */
public final class SnakeCase {
  private static final Pattern WORD_START =
      Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private SnakeCase() {}

  public static String of(String javaName) {
    return WORD_START.matcher(javaName).replaceAll("_").toLowerCase(Locale.ROOT);
  }
}
