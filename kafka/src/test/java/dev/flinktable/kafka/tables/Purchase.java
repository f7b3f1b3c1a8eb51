package dev.flinktable.kafka.tables;

import dev.flinktable.annotations.Decimal;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.PrimaryKey;
import dev.flinktable.annotations.Varchar;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@FlinkTable(formats = {Format.PROTOBUF, Format.JSON, Format.AVRO})
public record Purchase(
    @PrimaryKey long id,
    @Varchar(8) String customer,
    @Nullable String note,
    @Decimal(precision = 12, scale = 2) BigDecimal total,
    Instant at,
    List<Item> items) {
  public record Item(String sku, int quantity) {}

  public static Purchase sample(long id) {
    return new Purchase(
        id,
        "Zoë",
        null,
        new BigDecimal("19.90"),
        Instant.parse("2026-03-01T10:15:30.250Z"),
        List.of(new Item("tea", 2)));
  }
}
