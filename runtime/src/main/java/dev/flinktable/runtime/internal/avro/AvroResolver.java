package dev.flinktable.runtime.internal.avro;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.GeneratedTable;
import java.util.List;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows that were written with another schema than the table's. It is thread-safe and slow to
 * make, so keep one for each schema.
 *
 * <p>A row is first rewritten as the table's own schema would have it, and then read by the
 * generated code, so the rules for values are the same whoever wrote it.
 */
public final class AvroResolver<T> {
  private final TableSerializer<T> serializer;
  private final String recordName;

  /** Null where the writer's schema is the table's. */
  private final @Nullable Step rewrite;

  private AvroResolver(TableSerializer<T> serializer, String recordName, @Nullable Step rewrite) {
    this.serializer = serializer;
    this.recordName = recordName;
    this.rewrite = rewrite;
  }

  /** As {@link #of(TableDefinition, String, List)}, for a schema that refers to no other. */
  public static <T> AvroResolver<T> of(TableDefinition<T> table, String writerSchema) {
    return of(table, writerSchema, List.of());
  }

  /**
   * Resolves a writer's schema against a table's.
   *
   * @param references the schemas that it refers to by name, each after those that it uses itself
   * @throws RowFormatException if the text is no Avro schema, or a column would be misread
   * @throws IllegalArgumentException if the table lacks the format
   */
  public static <T> AvroResolver<T> of(
      TableDefinition<T> table, String writerSchema, List<String> references) {
    TableSerializer<T> serializer = table.serializer(Format.AVRO);
    String recordName = GeneratedTable.of(table).model().recordName();
    try {
      Schema own = parse(table.schema(Format.AVRO), List.of());
      Schema writer = parse(writerSchema, references);
      return new AvroResolver<>(
          serializer,
          recordName,
          writer.equals(own) ? null : new Resolution(recordName).resolve(writer, own));
    } catch (BadValue e) {
      throw BadValue.inRow(recordName, e);
    } catch (StackOverflowError e) {
      // Avro's parser follows named types by recursion, and a schema can chain any number.
      throw new RowFormatException(recordName, "the writer's schema is nested too deeply", e);
    }
  }

  private static Schema parse(String schema, List<String> references) {
    // A writer's names and defaults do not bear on its bytes, and older parsers let bad ones pass.
    Schema.Parser parser =
        new Schema.Parser(NameValidator.NO_VALIDATION).setValidateDefaults(false);
    try {
      references.forEach(parser::parse);
      return parser.parse(schema);
    } catch (RuntimeException e) {
      throw new BadValue("the writer's schema is not valid Avro: " + e.getMessage(), e);
    }
  }

  /**
   * Reads the one row that a part of the array holds.
   *
   * @throws RowFormatException if the bytes are damaged, or a value does not fit its column
   */
  public T deserialize(byte[] bytes, int offset, int length) {
    if (rewrite == null) {
      return serializer.deserialize(bytes, offset, length);
    }
    AvroReader in = new AvroReader(bytes, offset, length);
    AvroWriter out = new AvroWriter();
    try {
      rewrite.run(in, out);
      in.endRow();
    } catch (BadValue e) {
      throw BadValue.inRow(recordName, e);
    }
    return serializer.deserialize(out.finish());
  }
}
