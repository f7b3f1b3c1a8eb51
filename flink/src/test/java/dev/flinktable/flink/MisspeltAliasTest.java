package dev.flinktable.flink;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Naming;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.Table;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.junit.jupiter.api.Test;

class MisspeltAliasTest {
  @FlinkTable(naming = Naming.SNAKE_CASE)
  record Usage(int readings, int mostBikes) {}

  @Test
  void doesNotSwapColumns() {
    StreamTableEnvironment tables =
        StreamTableEnvironment.create(StreamExecutionEnvironment.getExecutionEnvironment());
    Table rows = tables.sqlQuery("SELECT 9 AS mostBikes, 1 AS readings");

    assertThatThrownBy(
            () -> TableBridge.toStream(tables, rows, MisspeltAliasTest_UsageTable.INSTANCE))
        .isInstanceOf(ValidationException.class)
        .hasMessageStartingWith(
            "The table has no column `most_bikes`, and by position `readings` would get another column's values.");
  }
}
