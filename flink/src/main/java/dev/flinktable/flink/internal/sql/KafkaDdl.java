package dev.flinktable.flink.internal.sql;

import dev.flinktable.flink.BadRows;
import dev.flinktable.flink.internal.stream.SerdeSpec;
import dev.flinktable.runtime.KeyedTableDefinition;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.internal.Internals;
import dev.flinktable.runtime.internal.model.SqlTypes;
import dev.flinktable.runtime.internal.model.Table;
import dev.flinktable.runtime.internal.sql.CreateTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** {@code CREATE TABLE} for Flink's two Kafka connectors. */
public record KafkaDdl(SerdeSpec<?> value, String topic, String name, BadRows badRows) {
  public String appending(Map<String, String> options) {
    Map<String, String> all = common("kafka");
    if (!model().primaryKey().isEmpty()) {
      all.put(
          "key.fields",
          model().primaryKey().stream().map(KafkaDdl::listItem).collect(Collectors.joining(";")));
    }
    all.putAll(options);
    return statement(List.of(), all);
  }

  public String upserting(Map<String, String> options) {
    if (model().primaryKey().isEmpty()) {
      throw new IllegalStateException(
          "upsert-kafka needs a primary key, and " + model().recordName() + " has no @PrimaryKey");
    }
    Map<String, String> all = common("upsert-kafka");
    all.putAll(options);
    return statement(model().primaryKey(), all);
  }

  private Table model() {
    return Internals.model(value.table());
  }

  private String statement(List<String> primaryKey, Map<String, String> options) {
    Table model = model();
    return CreateTable.of(
        new Table(
            name,
            model.packageName(),
            model.recordName(),
            model.row(),
            model.formats(),
            primaryKey,
            model.eventTime()),
        options);
  }

  private Map<String, String> common(String connector) {
    Map<String, String> options = new HashMap<>(Map.of("connector", connector, "topic", topic));
    addFormat(options, "value.", value.table());
    if (value.table() instanceof KeyedTableDefinition<?, ?> keyed) {
      addFormat(options, "key.", keyed.key());
      options.put("value.fields-include", "ALL");
    }
    return options;
  }

  private void addFormat(Map<String, String> options, String side, TableDefinition<?> table) {
    String identifier = FormatOptions.identifier(value.format());
    String prefix = side + identifier + ".";
    options.put(side + "format", identifier);
    options.put(prefix + FormatOptions.RECORD.key(), table.recordClass().getName());
    value
        .registry()
        .forEach(
            (key, setting) ->
                options.put(
                    prefix
                        + (key.equals(SerdeSpec.REGISTRY_URL)
                            ? FormatOptions.URL.key()
                            : FormatOptions.PROPERTIES.key() + "." + key),
                    setting));
    if (badRows == BadRows.SKIP) {
      options.put(prefix + FormatOptions.IGNORE_PARSE_ERRORS.key(), "true");
    }
  }

  /**
   * Quotes a name as an item of one of Flink's list options, if it could be read as anything else.
   */
  private static String listItem(String column) {
    return column.matches("\\w+") ? column : SqlTypes.literal(column);
  }
}
