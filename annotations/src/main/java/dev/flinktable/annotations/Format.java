package dev.flinktable.annotations;

/** A way to store a row as bytes. Later releases may add constants. */
public enum Format {
  /** Protobuf, described by a {@code .proto} file. */
  PROTOBUF,
  /** JSON, described by a {@code .schema.json} file. */
  JSON,
  /**
   * Avro's binary encoding, described by an {@code .avsc} file. It needs Apache Avro on the class
   * path. Use it with a schema registry: without one, rows that an earlier version of the record
   * wrote may be misread with no error.
   */
  AVRO,
  /**
   * CSV. It is only written, and has no schema. By default, text that a spreadsheet would run as a
   * formula gets an apostrophe in front.
   */
  CSV
}
