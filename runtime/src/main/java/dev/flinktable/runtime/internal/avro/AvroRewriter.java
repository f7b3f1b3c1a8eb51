package dev.flinktable.runtime.internal.avro;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.internal.GeneratedSerializer;
import dev.flinktable.runtime.internal.Internals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes rows under another schema than the table's. It is thread-safe and slow to make. */
public final class AvroRewriter<T> {
  private final GeneratedSerializer<T> serializer;
  private final @Nullable Rewrite rewrite;

  private AvroRewriter(GeneratedSerializer<T> serializer, @Nullable Rewrite rewrite) {
    this.serializer = serializer;
    this.rewrite = rewrite;
  }

  /**
   * Resolves a table's schema against a target. A field that only the target has gets its default.
   *
   * @param references the schemas that it refers to by name, each after those that it uses itself
   * @throws RowFormatException if the text is no Avro schema, or a column would be lost or misread
   * @throws IllegalArgumentException if the table lacks the format
   */
  public static <T> AvroRewriter<T> of(
      TableDefinition<T> table, String targetSchema, List<String> references) {
    return new AvroRewriter<>(
        (GeneratedSerializer<T>) table.serializer(Format.AVRO),
        Rewrite.between(table, targetSchema, references, Direction.WRITE));
  }

  /**
   * Returns the prefix and the row in one array.
   *
   * @throws RowFormatException if a value does not fit its column, or the target's field
   */
  public byte[] serialize(byte[] prefix, T row) {
    if (rewrite == null) {
      return Internals.serialize(serializer, prefix, row);
    }
    byte[] own = serializer.serialize(row);
    return rewrite.apply(prefix, own, 0, own.length);
  }
}
