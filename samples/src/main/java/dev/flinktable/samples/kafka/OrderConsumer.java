package dev.flinktable.samples.kafka;

import dev.flinktable.kafka.RegistryUnavailableException;
import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.samples.orders.Order;
import dev.flinktable.samples.orders.OrderKey;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.errors.RecordDeserializationException;
import org.jspecify.annotations.Nullable;

/** Prints orders, with deserializers that are named in properties. It skips only bad rows. */
final class OrderConsumer {
  private OrderConsumer() {}

  static void print(String servers, String registry, String topic, long count, PrintStream out)
      throws InterruptedException {
    Properties settings = new Properties();
    settings.put("bootstrap.servers", servers);
    settings.put("group.id", "order-printer");
    settings.put("auto.offset.reset", "earliest");
    settings.put("schema.registry.url", registry);
    settings.put("key.deserializer", "dev.flinktable.kafka.KafkaTableDeserializer");
    settings.put("value.deserializer", "dev.flinktable.kafka.KafkaTableDeserializer");
    settings.put("flinktable.key.record", "dev.flinktable.samples.orders.OrderKey");
    settings.put("flinktable.key.format", "protobuf");
    settings.put("flinktable.value.record", "dev.flinktable.samples.orders.Order");
    settings.put("flinktable.value.format", "protobuf");

    try (KafkaConsumer<OrderKey, @Nullable Order> consumer = new KafkaConsumer<>(settings)) {
      consumer.subscribe(List.of(topic));
      for (long printed = 0; printed < count; ) {
        for (var record : poll(consumer, out)) {
          out.println(record.key() + " " + (record.value() == null ? "deleted" : record.value()));
          printed++;
        }
      }
    }
  }

  private static ConsumerRecords<OrderKey, @Nullable Order> poll(
      KafkaConsumer<OrderKey, @Nullable Order> consumer, PrintStream out)
      throws InterruptedException {
    while (true) {
      try {
        return consumer.poll(Duration.ofSeconds(1));
      } catch (RecordDeserializationException e) {
        if (e.getCause() instanceof SchemaMismatchException) {
          throw e; // The rows are good, and this program's record is not theirs.
        } else if (e.getCause() instanceof RegistryUnavailableException) {
          out.println("Trying again: " + e.getCause());
          Thread.sleep(1000);
        } else {
          out.println("Skipping a bad row: " + e.getCause());
          consumer.seek(e.topicPartition(), e.offset() + 1);
        }
      }
    }
  }
}
