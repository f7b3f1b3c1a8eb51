package dev.flinktable.benchmarks.protobuf;

import dev.flinktable.benchmarks.rows.Order;
import dev.flinktable.benchmarks.trial.Codec;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The order row as protostuff needs it. */
@SuppressWarnings("NullAway.Init") // protostuff fills the fields.
final class ProtostuffOrder {
  long id;
  String customerId;
  @Nullable String note;
  Decimal total;
  Timestamp createdAt;
  boolean paid;
  Address address;
  List<Item> items;
  List<String> tags;

  static final class Decimal {
    byte[] value;
    int precision;
    int scale;
  }

  static final class Timestamp {
    long seconds;
    int nanos;
  }

  static final class Address {
    String street;
    String city;
    String postcode;
  }

  static final class Item {
    String sku;
    int quantity;
    double price;
  }

  static Codec<Order> codec() {
    return new ProtostuffCodec<>(
        ProtostuffOrder.class, ProtostuffOrder::of, ProtostuffOrder::toRow);
  }

  private static ProtostuffOrder of(Order row) {
    ProtostuffOrder message = new ProtostuffOrder();
    message.id = row.id();
    message.customerId = row.customerId();
    message.note = row.note();
    message.total = new Decimal();
    message.total.value = row.total().unscaledValue().toByteArray();
    message.total.precision = row.total().precision();
    message.total.scale = row.total().scale();
    message.createdAt = new Timestamp();
    message.createdAt.seconds = row.createdAt().getEpochSecond();
    message.createdAt.nanos = row.createdAt().getNano();
    message.paid = row.paid();
    message.address = new Address();
    message.address.street = row.address().street();
    message.address.city = row.address().city();
    message.address.postcode = row.address().postcode();
    message.items = new ArrayList<>(row.items().size());
    for (Order.Item item : row.items()) {
      Item twin = new Item();
      twin.sku = item.sku();
      twin.quantity = item.quantity();
      twin.price = item.price();
      message.items.add(twin);
    }
    message.tags = row.tags();
    return message;
  }

  private Order toRow() {
    List<Order.Item> rowItems = new ArrayList<>(items.size());
    for (Item item : items) {
      rowItems.add(new Order.Item(item.sku, item.quantity, item.price));
    }
    return new Order(
        id,
        customerId,
        note,
        new BigDecimal(new BigInteger(total.value), total.scale),
        Instant.ofEpochSecond(createdAt.seconds, createdAt.nanos),
        paid,
        new Order.Address(address.street, address.city, address.postcode),
        rowItems,
        ProtostuffCodec.orEmpty(tags));
  }
}
