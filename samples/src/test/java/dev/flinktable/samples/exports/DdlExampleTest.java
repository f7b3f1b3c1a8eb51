package dev.flinktable.samples.exports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.runtime.Dialect;
import dev.flinktable.samples.orders.OrderTable;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The examples of the page on DDL. */
class DdlExampleTest {
  @Test
  void forConfluentCloud() {
    String ddl = OrderTable.INSTANCE.createTable(Dialect.CONFLUENT_CLOUD, Map.of());

    assertThat(ddl)
        .startsWith("CREATE TABLE `orders` (")
        .endsWith(
            """
        ) DISTRIBUTED BY (`id`) WITH (
          'key.format' = 'proto-registry',
          'value.fields-include' = 'all',
          'value.format' = 'proto-registry'
        )""");
  }

  @Test
  void forHuaweiDli() {
    String ddl = OrderTable.INSTANCE.createTable(Dialect.DLI_SINK, Map.of("encode", "csv"));

    assertThat(ddl)
        .isEqualTo(
            """
        CREATE SINK STREAM `orders` (
          `id` BIGINT,
          `customerId` STRING,
          `note` STRING,
          `total` DECIMAL(12, 2),
          `createdAt` TIMESTAMP(3),
          `items` ARRAY[ROW<`sku` STRING, `quantity` INT>]
        ) WITH (
          encode = "csv"
        )""");
  }
}
