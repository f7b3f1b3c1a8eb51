package dev.flinktable.flink.internal.table;

import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.GeneratedTable;
import dev.flinktable.runtime.internal.Internals;
import dev.flinktable.runtime.internal.Values;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.state.StateCodec;
import dev.flinktable.runtime.internal.state.StateInput;
import dev.flinktable.runtime.internal.state.StateOutput;
import java.util.List;
import org.apache.flink.table.data.RowData;

/**
 * Turns records into Flink's rows and back, by way of their codec's bytes. It serves one thread.
 */
public final class RowBridge<T> {
  private final StateCodec<T> codec;
  private final String recordName;
  private final ToRowData toRowData;
  private final FromRowData fromRowData;
  private final StateOutput output = new StateOutput();
  private final StateInput input = new StateInput();

  /** For rows of all the table's columns, in their order. */
  public RowBridge(GeneratedTable<T> table) {
    this(table, Internals.model(table).row().fields().stream().map(Field::name).toList());
  }

  /** For rows of the columns with these names. */
  public RowBridge(GeneratedTable<T> table, List<String> columns) {
    Row row = Internals.model(table).row();
    int[] positions =
        row.fields().stream().mapToInt(field -> columns.indexOf(field.name())).toArray();
    codec = Internals.stateCodec(table);
    recordName = Internals.model(table).recordName();
    toRowData = ToRowData.row(row, positions, columns.size());
    fromRowData = FromRowData.row(row, positions);
  }

  public RowData toRow(T record) {
    output.reset(0);
    codec.encodeColumns(output, record);
    input.view(output);
    try {
      return (RowData) Values.notNull(toRowData.read(input));
    } catch (RuntimeException e) {
      throw BadValue.inRow(recordName, e);
    }
  }

  public T toRecord(RowData row) {
    output.reset(0);
    try {
      fromRowData.write(output, row);
    } catch (RuntimeException e) {
      throw BadValue.inRow(recordName, e);
    }
    input.view(output);
    return codec.decodeColumns(input);
  }
}
