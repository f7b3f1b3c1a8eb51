package dev.flinktable.runtime.internal.avro;

/** Which of two schemas is the table's. */
enum Direction {
  /** From another writer's schema to the table's, which takes only what it knows. */
  READ("the writer's schema"),

  /** From the table's schema to another, which must keep all of a row. */
  WRITE("the target schema");

  /** What messages call the schema that is not the table's. */
  final String other;

  Direction(String other) {
    this.other = other;
  }
}
