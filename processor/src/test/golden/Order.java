package shop;

import dev.flinktable.annotations.*;
import java.math.BigDecimal;
import java.time.*;
import java.util.*;
import org.jspecify.annotations.*;

/**
 * The record that the files beside it are generated from.
 *
 * @param total what the customer pays
 */
@NullMarked
@FlinkTable(name = "orders", naming = Naming.SNAKE_CASE)
public record Order(
    @PrimaryKey long id,
    @Varchar(64) String customerId,
    Optional<String> note,
    @Decimal(precision = 12, scale = 2) BigDecimal total,
    @Watermark(delay = "PT5S") Instant createdAt,
    Status status,
    @Nullable @Convert(Converters.DurationMillis.class) Duration leadTime,
    List<Item> items,
    @Column(number = 20, formerly = "labels") Map<String, String> tags) {

  public enum Status {
    OPEN,
    PAID,
    @Fallback
    UNKNOWN
  }

  public record Item(String sku, int[] sizes) {}
}
