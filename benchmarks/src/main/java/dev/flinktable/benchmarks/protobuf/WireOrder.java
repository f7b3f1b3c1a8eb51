package dev.flinktable.benchmarks.protobuf;

import dev.flinktable.benchmarks.generated.wire.Order;
import dev.flinktable.benchmarks.generated.wire.type.Decimal;
import dev.flinktable.benchmarks.rows.Order.Address;
import dev.flinktable.benchmarks.rows.Order.Item;
import dev.flinktable.benchmarks.trial.Codec;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import okio.ByteString;

/** The order row through the classes that Wire makes of our schema, built with no builder. */
final class WireOrder implements Codec<dev.flinktable.benchmarks.rows.Order> {
  @Override
  public byte[] write(dev.flinktable.benchmarks.rows.Order row) {
    List<Order.items_Row> items = new ArrayList<>(row.items().size());
    for (Item item : row.items()) {
      items.add(new Order.items_Row(item.sku(), item.quantity(), item.price()));
    }
    BigDecimal total = row.total();
    Address address = row.address();
    return Order.ADAPTER.encode(
        new Order(
            row.id(),
            row.customerId(),
            row.note(),
            new Decimal(
                ByteString.of(total.unscaledValue().toByteArray()),
                total.precision(),
                total.scale()),
            row.createdAt(),
            row.paid(),
            new Order.address_Row(address.street(), address.city(), address.postcode()),
            items,
            row.tags()));
  }

  @Override
  public dev.flinktable.benchmarks.rows.Order read(byte[] bytes) throws IOException {
    Order message = Order.ADAPTER.decode(bytes);
    List<Item> items = new ArrayList<>(message.items.size());
    for (Order.items_Row item : message.items) {
      items.add(new Item(item.sku, item.quantity, item.price));
    }
    return new dev.flinktable.benchmarks.rows.Order(
        message.id,
        message.customerId,
        message.note,
        new BigDecimal(new BigInteger(message.total.value.toByteArray()), message.total.scale),
        message.createdAt,
        message.paid,
        new Address(message.address.street, message.address.city, message.address.postcode),
        items,
        message.tags);
  }
}
