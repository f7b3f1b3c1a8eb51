package dev.flinktable.runtime;

/** A kind of DDL that a table can be written in. Later releases may add constants. */
public enum Dialect {
  /** Apache Flink's {@code CREATE TABLE}. */
  FLINK,

  /**
   * Confluent Cloud's {@code CREATE TABLE}, with the options that make it store rows as the table's
   * serializers do. It takes the first of the table's formats among Protobuf, JSON and Avro, unless
   * the options name another as {@code value.format}.
   */
  CONFLUENT_CLOUD,

  /** Huawei DLI's {@code CREATE SOURCE STREAM}. It has no multiset or binary type. */
  DLI_SOURCE,

  /** Huawei DLI's {@code CREATE SINK STREAM}. It has no multiset or binary type. */
  DLI_SINK
}
