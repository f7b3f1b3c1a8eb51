package dev.flinktable.runtime.internal;

import dev.flinktable.runtime.RowType;
import dev.flinktable.runtime.internal.model.Row;
import java.util.List;

/** Shows users the part of the model that is public. */
record RowTypeView(Row row) implements RowType {
  @Override
  public List<RowType.Column> columns() {
    return row.fields().stream()
        .<RowType.Column>map(
            field ->
                new ColumnView(
                    field.name(), field.type().sql(), field.type().nullable(), field.comment()))
        .toList();
  }

  @Override
  public String sql() {
    return row.sql();
  }

  @Override
  public String toString() {
    return sql();
  }

  private record ColumnView(String name, String sqlType, boolean nullable, String comment)
      implements RowType.Column {}
}
