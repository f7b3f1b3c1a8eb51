package dev.flinktable.runtime;

/**
 * The definition of a table that has a primary key. Only generated code implements it.
 *
 * @param <T> the table's record, such as {@code Order}
 * @param <K> the generated record of its key columns, such as {@code OrderKey}
 */
public interface KeyedTableDefinition<T, K> extends TableDefinition<T> {
  /** Returns the key record's own definition, with its schemas and serializers. */
  TableDefinition<K> key();

  /** Returns a row's key. */
  K keyOf(T row);
}
