package dev.flinktable.runtime;

/**
 * Writes records as CSV in UTF-8, with {@link CsvOptions#DEFAULT}. One row's bytes have no header
 * and no row delimiter; a stream has both. Only generated code implements it.
 *
 * @param <T> the table's record
 */
public interface CsvTableWriter<T> extends TableWriter<T> {
  /** Returns a writer with other options, which is as thread-safe and serializable as this one. */
  TableWriter<T> with(CsvOptions options);
}
