package dev.flinktable.runtime.internal.sql;

import dev.flinktable.runtime.Dialect;
import dev.flinktable.runtime.internal.model.Table;
import java.util.Map;
import java.util.Objects;

/** A table's DDL in any dialect. */
public final class Ddl {
  private Ddl() {}

  /**
   * The statement, with no closing semicolon.
   *
   * @throws IllegalArgumentException if the dialect cannot express a column or an option
   */
  public static String of(Table table, Dialect dialect, Map<String, String> options) {
    options.forEach(
        (key, value) -> {
          Objects.requireNonNull(key, "an option's key");
          Objects.requireNonNull(value, () -> "the value of the option " + key);
        });
    return switch (dialect) {
      case FLINK -> CreateTable.of(table, options);
      case CONFLUENT_CLOUD -> ConfluentTable.of(table, options);
      case DLI_SOURCE -> DliStream.source(table, options);
      case DLI_SINK -> DliStream.sink(table, options);
    };
  }
}
