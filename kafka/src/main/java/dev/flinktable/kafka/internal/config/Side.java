package dev.flinktable.kafka.internal.config;

/** Which half of a Kafka record a serde is for. It prints as Confluent's settings spell it. */
public enum Side {
  KEY("key"),
  VALUE("value");

  private final String word;
  private final String header;

  Side(String word) {
    this.word = word;
    this.header = "__" + word + "_schema_id";
  }

  public static Side of(boolean isKey) {
    return isKey ? KEY : VALUE;
  }

  /** The record header that may name the schema. */
  public String header() {
    return header;
  }

  @Override
  public String toString() {
    return word;
  }
}
