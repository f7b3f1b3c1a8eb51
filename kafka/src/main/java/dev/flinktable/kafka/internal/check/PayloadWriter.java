package dev.flinktable.kafka.internal.check;

/** Writes the record's rows as one registered schema has them, behind a prefix. */
public interface PayloadWriter<T> {
  byte[] write(byte[] prefix, T row);
}
