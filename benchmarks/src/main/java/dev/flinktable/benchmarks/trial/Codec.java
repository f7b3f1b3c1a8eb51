package dev.flinktable.benchmarks.trial;

import dev.flinktable.runtime.TableSerializer;
import java.io.IOException;

/**
 * One library's way from a row to a new array and back, with all the mapping that its user needs.
 * One thread uses it, so it may keep its buffers.
 */
public interface Codec<T> {
  byte[] write(T row) throws IOException;

  T read(byte[] bytes) throws IOException;

  /** Ours, called as a user calls it. */
  static <T> Codec<T> of(TableSerializer<T> serializer) {
    return new Codec<>() {
      @Override
      public byte[] write(T row) {
        return serializer.serialize(row);
      }

      @Override
      public T read(byte[] bytes) {
        return serializer.deserialize(bytes);
      }
    };
  }
}
