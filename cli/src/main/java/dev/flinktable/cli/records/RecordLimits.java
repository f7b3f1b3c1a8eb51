package dev.flinktable.cli.records;

import dev.flinktable.runtime.internal.Limits;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.Kind;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.reader.Caveat;
import dev.flinktable.schema.reader.ForeignSchema;
import dev.flinktable.schema.reader.SchemaException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Refuses a schema that Flink can hold but a record cannot. */
final class RecordLimits {

  /** The JVM's limit on a constructor's parameters. */
  private static final int MAX_SLOTS = 254;

  private RecordLimits() {}

  static void check(ForeignSchema schema) {
    for (Caveat caveat : schema.caveats()) {
      if (caveat.effect() == Caveat.Effect.NO_RECORD) {
        throw new SchemaException(caveat.place(), caveat.text());
      }
    }
    String root = schema.declaration(TypePath.ROOT).place();
    if (schema.row().fields().isEmpty()) {
      throw new SchemaException(root, "a table needs at least one column");
    }
    List<Type> types = new ArrayList<>();
    TypePath.ROOT.walk(
        schema.row(),
        (path, type) -> {
          types.add(type);
          if (type instanceof Row row) {
            check(row, schema.declaration(path).place());
          }
        });
    if (types.size() - 1 > Limits.TABLE_TYPES) {
      throw new SchemaException(
          root,
          "a record holds "
              + Limits.TABLE_TYPES
              + " types at most, counting a shared one once for each use");
    }
  }

  private static void check(Row row, String place) {
    if (row.fields().stream().mapToInt(field -> slots(field.type())).sum() > MAX_SLOTS) {
      throw new SchemaException(
          place,
          "these "
              + row.fields().size()
              + " columns are too many for a Java record, which takes "
              + MAX_SLOTS
              + ", where a long or a double counts twice");
    }
    for (Field field : row.fields()) {
      String name = field.name();
      if (name.isBlank()
          || !name.trim().equals(name)
          || !StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
        throw new SchemaException(
            place,
            JavaText.literal(name)
                + " cannot name a column, which needs valid text with no white space at its ends");
      }
    }
  }

  private static int slots(Type type) {
    boolean wide =
        type instanceof Scalar scalar
            && (scalar.kind() == Kind.BIGINT || scalar.kind() == Kind.DOUBLE);
    return wide && !type.nullable() ? 2 : 1;
  }
}
