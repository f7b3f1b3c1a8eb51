package dev.flinktable.runtime;

import java.util.List;

/**
 * A table's columns as Flink sees them. It is immutable, and only flinktable implements it and its
 * columns. To compare two, compare their {@link #sql}.
 */
public interface RowType {
  /** Returns the columns in order. */
  List<Column> columns();

  /** Returns the type in Flink's spelling, such as {@code ROW<`id` BIGINT NOT NULL> NOT NULL}. */
  String sql();

  /** One column of a table. */
  interface Column {
    /** Returns the column's name. */
    String name();

    /** Returns the type in Flink's spelling, such as {@code DECIMAL(12, 2) NOT NULL}. */
    String sqlType();

    /** Returns whether the column may be null. */
    boolean nullable();

    /** Returns the column's comment, which is empty if it has none. */
    String comment();
  }
}
