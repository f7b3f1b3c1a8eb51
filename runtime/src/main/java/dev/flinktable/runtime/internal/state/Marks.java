package dev.flinktable.runtime.internal.state;

/**
 * What a value's first byte says, in version 1 of the state format. No value begins like a null, so
 * every place can hold one at no cost, whatever its type declares.
 *
 * <ul>
 *   <li>A number below {@link #LONG_FORM} is that one byte. Any other is {@code LONG_FORM + n} and
 *       then n + 1 bytes, lowest first. A signed number is zigzagged before.
 *   <li>A float or a double is its raw bits, highest byte first, after {@link #ESCAPE} if they
 *       would begin with a mark.
 *   <li>Text is twice its length and a byte for each char, or, if a char needs more, twice its
 *       length plus one and two bytes for each. Bytes, arrays and maps follow their size.
 *   <li>A row is a zero and then its columns, and an enum is its index among the type's symbols.
 * </ul>
 *
 * <p>{@link StateOutput} shows which numbers the other scalars are made of.
 */
final class Marks {
  static final int LONG_FORM = 0xF0;
  static final int ESCAPE = 0xFD;

  /** An {@code Optional} that is itself null. An empty one is {@link #NULL}. */
  static final int NULL_OPTIONAL = 0xFE;

  static final int NULL = 0xFF;

  /** The bytes that a buffer keeps free at its end, so that a short number moves as one long. */
  static final int SLACK = Long.BYTES;

  private Marks() {}
}
