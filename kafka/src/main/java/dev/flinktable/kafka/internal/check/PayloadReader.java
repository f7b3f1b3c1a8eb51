package dev.flinktable.kafka.internal.check;

/** Reads the rows of one registered schema as the record. */
public interface PayloadReader<T> {
  T read(byte[] bytes, int offset, int length);
}
