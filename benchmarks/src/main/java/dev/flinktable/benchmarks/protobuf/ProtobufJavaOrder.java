package dev.flinktable.benchmarks.protobuf;

import com.google.protobuf.ByteString;
import com.google.protobuf.Timestamp;
import dev.flinktable.benchmarks.rows.Order;
import dev.flinktable.benchmarks.rows.OrderOuterClass;
import dev.flinktable.benchmarks.rows.OrderOuterClass.Order.address_Row;
import dev.flinktable.benchmarks.rows.OrderOuterClass.Order.items_Row;
import dev.flinktable.benchmarks.trial.Codec;
import io.confluent.protobuf.type.Decimal;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The order row through the classes that protoc makes of our schema. */
final class ProtobufJavaOrder implements Codec<Order> {
  @Override
  public byte[] write(Order row) {
    OrderOuterClass.Order.Builder message =
        OrderOuterClass.Order.newBuilder()
            .setId(row.id())
            .setCustomerId(row.customerId())
            .setTotal(
                Decimal.newBuilder()
                    .setValue(ByteString.copyFrom(row.total().unscaledValue().toByteArray()))
                    .setPrecision(row.total().precision())
                    .setScale(row.total().scale()))
            .setCreatedAt(
                Timestamp.newBuilder()
                    .setSeconds(row.createdAt().getEpochSecond())
                    .setNanos(row.createdAt().getNano()))
            .setPaid(row.paid())
            .setAddress(
                address_Row
                    .newBuilder()
                    .setStreet(row.address().street())
                    .setCity(row.address().city())
                    .setPostcode(row.address().postcode()))
            .addAllTags(row.tags());
    if (row.note() != null) {
      message.setNote(row.note());
    }
    for (Order.Item item : row.items()) {
      message.addItems(
          items_Row
              .newBuilder()
              .setSku(item.sku())
              .setQuantity(item.quantity())
              .setPrice(item.price()));
    }
    return message.build().toByteArray();
  }

  @Override
  public Order read(byte[] bytes) throws IOException {
    OrderOuterClass.Order message = OrderOuterClass.Order.parseFrom(bytes);
    List<Order.Item> items = new ArrayList<>(message.getItemsCount());
    for (items_Row item : message.getItemsList()) {
      items.add(new Order.Item(item.getSku(), item.getQuantity(), item.getPrice()));
    }
    Decimal total = message.getTotal();
    Timestamp createdAt = message.getCreatedAt();
    address_Row address = message.getAddress();
    return new Order(
        message.getId(),
        message.getCustomerId(),
        message.hasNote() ? message.getNote() : null,
        new BigDecimal(new BigInteger(total.getValue().toByteArray()), total.getScale()),
        Instant.ofEpochSecond(createdAt.getSeconds(), createdAt.getNanos()),
        message.getPaid(),
        new Order.Address(address.getStreet(), address.getCity(), address.getPostcode()),
        items,
        message.getTagsList());
  }
}
