package dev.flinktable.benchmarks.rows;

import com.dslplatform.json.CompiledJson;
import dev.flinktable.annotations.Decimal;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A typical event: a little of everything. */
@FlinkTable(
    name = "orders",
    formats = {Format.PROTOBUF, Format.JSON, Format.AVRO})
@CompiledJson
public record Order(
    long id,
    String customerId,
    @Nullable String note,
    @Decimal(precision = 12, scale = 2) BigDecimal total,
    Instant createdAt,
    boolean paid,
    Address address,
    List<Item> items,
    List<String> tags) {
  @CompiledJson
  public record Address(String street, String city, String postcode) {}

  @CompiledJson
  public record Item(String sku, int quantity, double price) {}

  static Order random(Dice dice) {
    return new Order(
        dice.between(1_000_000_000L, 1_000_000_000_000L),
        dice.code(12),
        dice.oneIn(4) ? null : dice.words(dice.oneIn(5) ? Script.ACCENTED : Script.ASCII, 40),
        BigDecimal.valueOf(dice.between(100, 500_000), 2),
        dice.instant(),
        dice.oneIn(2),
        new Address(dice.ascii(13, 26), dice.ascii(5, 14), dice.code(5)),
        dice.list(1, 5, () -> new Item(dice.code(12), dice.between(1, 9), dice.price())),
        dice.list(0, 3, () -> dice.ascii(4, 12)));
  }
}
