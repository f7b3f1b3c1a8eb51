package dev.flinktable.runtime.internal.avro;

import dev.flinktable.runtime.internal.BadValue;

/** Reads one value as its writer stored it, and writes it as the reader's schema has it. */
interface Step {
  void run(AvroReader in, AvroWriter out);

  /** The same step, with a column's name in the path of its failures. */
  default Step inColumn(String name) {
    return (in, out) -> {
      try {
        run(in, out);
      } catch (BadValue e) {
        throw BadValue.inColumn(name, e);
      }
    };
  }
}
