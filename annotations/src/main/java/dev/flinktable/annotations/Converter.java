package dev.flinktable.annotations;

/**
 * Turns a type that Flink lacks into one that it has, and back. {@link Convert} applies it.
 *
 * <p>One instance serves all threads. It is never given null and must not return null. What it
 * throws becomes the cause of an error that names the column.
 *
 * @param <J> the type in the record
 * @param <S> the type that is stored
 */
public interface Converter<J, S> {
  /** Returns what to store for a value. */
  S toStored(J value);

  /** Returns the value that was stored. */
  J fromStored(S stored);
}
