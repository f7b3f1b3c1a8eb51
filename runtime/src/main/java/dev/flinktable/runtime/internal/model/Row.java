package dev.flinktable.runtime.internal.model;

import dev.flinktable.annotations.foreign.Encoding;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A ROW.
 *
 * @param dropped columns that earlier versions had, whose numbers and names stay taken
 */
public record Row(
    List<Field> fields, List<Field> dropped, boolean nullable, Set<Encoding> encodings)
    implements Type {
  public Row {
    fields = List.copyOf(fields);
    dropped = List.copyOf(dropped);
    encodings = Set.copyOf(encodings);
  }

  /** A NOT NULL row with no history. */
  public static Row of(List<Field> fields) {
    return new Row(fields, List.of(), false, Set.of());
  }

  public Optional<Field> field(String name) {
    return fields.stream().filter(field -> field.name().equals(name)).findFirst();
  }

  public Row withFields(List<Field> fields) {
    return new Row(fields, dropped, nullable, encodings);
  }

  public Row withDropped(List<Field> dropped) {
    return new Row(fields, dropped, nullable, encodings);
  }

  @Override
  public Row withNullable(boolean nullable) {
    return new Row(fields, dropped, nullable, encodings);
  }

  @Override
  public Row withEncodings(Set<Encoding> encodings) {
    return new Row(fields, dropped, nullable, encodings);
  }
}
