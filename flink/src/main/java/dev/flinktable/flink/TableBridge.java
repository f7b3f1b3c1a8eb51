package dev.flinktable.flink;

import dev.flinktable.flink.internal.table.BridgeFunction;
import dev.flinktable.flink.internal.table.DataTypeOf;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.RowType;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.internal.Internals;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.SqlTypes;
import dev.flinktable.runtime.internal.sql.CreateTable;
import java.util.List;
import java.util.Locale;
import org.apache.flink.api.common.functions.MapFunction;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.table.api.Schema;
import org.apache.flink.table.api.Table;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.runtime.typeutils.InternalTypeInfo;
import org.apache.flink.table.types.DataType;

/**
 * A table's record in Flink's Table API. Values cross as they do into a topic: a time is cut to its
 * column's precision, and a value that does not fit its column fails the job with a {@link
 * RowFormatException} that names the column.
 */
public final class TableBridge {
  private TableBridge() {}

  /** Returns the row type, which is NOT NULL and has Flink's default conversion classes. */
  public static DataType dataType(TableDefinition<?> table) {
    return DataTypeOf.type(Internals.model(table).row());
  }

  /** Returns the columns with their comments, the primary key and the watermark. */
  public static Schema schema(TableDefinition<?> table) {
    var model = Internals.model(table);
    Schema.Builder schema = Schema.newBuilder();
    for (Field field : model.row().fields()) {
      schema.column(field.name(), DataTypeOf.type(field.type()));
      if (!field.comment().isEmpty()) {
        schema.withComment(field.comment());
      }
    }
    if (!model.primaryKey().isEmpty()) {
      schema.primaryKey(model.primaryKey());
    }
    var eventTime = model.eventTime();
    if (eventTime != null) {
      schema.watermark(
          eventTime.column(),
          SqlTypes.identifier(eventTime.column()) + CreateTable.minus(eventTime.delay()));
    }
    return schema.build();
  }

  /**
   * Makes an insert-only table of a stream, with the table's own {@link #schema}. Flink keeps a
   * TIME in milliseconds, so a finer value of a finer column fails the job.
   */
  public static <T> Table toTable(
      StreamTableEnvironment environment, DataStream<T> stream, TableDefinition<T> table) {
    return toTable(environment, stream, table, schema(table));
  }

  /**
   * Makes an insert-only table of a stream, with a schema as {@link
   * StreamTableEnvironment#fromDataStream(DataStream, Schema)} takes it. One with no physical
   * columns gets the table's.
   *
   * @throws ValidationException if the schema does not fit the table's columns
   */
  public static <T> Table toTable(
      StreamTableEnvironment environment,
      DataStream<T> stream,
      TableDefinition<T> table,
      Schema schema) {
    TypeInformation<RowData> rows = InternalTypeInfo.of(dataType(table).getLogicalType());
    return environment.fromDataStream(
        chain(stream, new BridgeFunction.ToRow<>(Internals.table(table)), rows, "Records to rows"),
        schema);
  }

  /**
   * Makes a stream of records of an insert-only table. Columns match by name if the table has all
   * the names, and otherwise by position, with the casts of an {@code INSERT}.
   *
   * @throws ValidationException if the columns do not match, or one would go by position to another
   *     than its name
   * @throws org.apache.flink.table.api.TableException if the table also updates or deletes
   */
  public static <T> DataStream<T> toStream(
      StreamTableEnvironment environment, Table rows, TableDefinition<T> table) {
    refuseSwaps(rows.getResolvedSchema().getColumnNames(), table);
    DataStream<RowData> stream = environment.toDataStream(rows, dataType(table).toInternal());
    return chain(
        stream,
        new BridgeFunction.ToRecord<>(Internals.table(table)),
        FlinkTables.typeInfo(table),
        "Rows to records");
  }

  /**
   * One misspelt alias makes Flink go by position, which would put other columns in the wrong
   * place.
   */
  private static void refuseSwaps(List<String> given, TableDefinition<?> table) {
    List<String> found = given.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    List<String> names = table.rowType().columns().stream().map(RowType.Column::name).toList();
    List<Integer> places =
        names.stream().map(name -> found.indexOf(name.toLowerCase(Locale.ROOT))).toList();
    int missing = places.indexOf(-1);
    for (int i = 0; missing >= 0 && i < names.size(); i++) {
      if (places.get(i) >= 0 && places.get(i) != i) {
        throw new ValidationException(
            "The table has no column `"
                + names.get(missing)
                + "`, and by position `"
                + names.get(i)
                + "` would get another column's values. Name the columns "
                + names
                + ", not "
                + given
                + ".");
      }
    }
  }

  /** Keeps the input's parallelism, so that no shuffle comes between and reorders the rows. */
  private static <I, O> DataStream<O> chain(
      DataStream<I> input, MapFunction<I, O> function, TypeInformation<O> type, String name) {
    DataStream<O> output = input.map(function, type).name(name);
    output
        .getTransformation()
        .setParallelism(
            input.getParallelism(), input.getTransformation().isParallelismConfigured());
    return output;
  }
}
