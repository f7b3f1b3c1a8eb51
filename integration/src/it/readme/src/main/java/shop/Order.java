package shop;

import dev.flinktable.annotations.Decimal;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.PrimaryKey;
import dev.flinktable.annotations.Varchar;
import dev.flinktable.annotations.Watermark;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

@NullMarked
@FlinkTable(name = "orders")
public record Order(
    @PrimaryKey long id,
    @Varchar(64) String customerId,
    @Nullable String note,
    @Decimal(precision = 12, scale = 2) BigDecimal total,
    @Watermark(delay = "PT5S") Instant createdAt,
    List<Item> items) {
  public record Item(String sku, int quantity) {}
}
