package dev.flinktable.samples.kafka;

import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.TableSerde;
import dev.flinktable.samples.orders.Order;
import dev.flinktable.samples.orders.OrderKey;
import dev.flinktable.samples.orders.OrderTable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Writes an order and then deletes it, with serdes that are made in code. */
final class OrderProducer {
  private OrderProducer() {}

  static void send(String servers, String registry, String topic)
      throws InterruptedException, ExecutionException {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", servers, "schema.registry.url", registry);

    Order order =
        new Order(
            42,
            "ada",
            null,
            new BigDecimal("19.90"),
            Instant.now(),
            List.of(new Order.Item("tea", 2)));

    var keys = new TableSerde<>(OrderTable.INSTANCE.key(), Format.PROTOBUF);
    var values = new TableSerde<>(OrderTable.INSTANCE, Format.PROTOBUF);
    keys.configure(settings, true);
    values.configure(settings, false);

    try (var producer = new KafkaProducer<>(settings, keys.serializer(), values.serializer())) {
      producer.send(new ProducerRecord<>(topic, OrderKey.of(order), order)).get();
      producer.send(new ProducerRecord<>(topic, OrderKey.of(order), null)).get(); // A tombstone.
    }
  }
}
