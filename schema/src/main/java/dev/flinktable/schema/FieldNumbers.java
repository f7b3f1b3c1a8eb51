package dev.flinktable.schema;

import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Type;
import java.util.ArrayList;
import java.util.List;

/** Numbers the columns of a table that has no history. */
public final class FieldNumbers {
  private FieldNumbers() {}

  /** Gives each column that has no number its position from 1, at every depth. */
  public static Row byPosition(Row row) {
    return row.withFields(number(row.fields(), new int[] {0}));
  }

  /** Numbers the rows inside any type. */
  public static Type byPosition(Type type) {
    if (type instanceof Row row) {
      return byPosition(row);
    }
    if (type instanceof ArrayOf array) {
      return array.withElement(byPosition(array.element()));
    }
    if (type instanceof MapOf map) {
      return map.withEntry(byPosition(map.key()), byPosition(map.value()));
    }
    return type;
  }

  private static List<Field> number(List<Field> fields, int[] position) {
    List<Field> numbered = new ArrayList<>();
    for (Field field : fields) {
      if (field.type() instanceof Row union && union.has(Encoding.UNION)) {
        numbered.add(field.withType(union.withFields(number(union.fields(), position))));
      } else {
        position[0]++;
        int number = field.number() == Field.UNNUMBERED ? position[0] : field.number();
        numbered.add(field.withNumber(number).withType(byPosition(field.type())));
      }
    }
    return numbered;
  }
}
