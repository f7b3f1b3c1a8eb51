package dev.flinktable.flink.tables;

import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.TableSerde;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.testkit.kafka.Broker;
import dev.flinktable.testkit.kafka.FakeRegistry;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Plain Kafka clients with the project's serde. */
public final class Topics {
  private static final AtomicInteger COUNT = new AtomicInteger();

  private Topics() {}

  public static String create(int partitions) {
    return Broker.shared().createTopic("topic" + COUNT.incrementAndGet(), partitions);
  }

  /** The options of a SQL table that reads what the topic holds, and then ends. */
  public static Map<String, String> bounded() {
    return Map.of(
        "properties.bootstrap.servers", Broker.shared().bootstrapServers(),
        "scan.startup.mode", "earliest-offset",
        "scan.bounded.mode", "latest-offset");
  }

  public static <T> TableSerde<T> serde(
      TableDefinition<T> table, Format format, FakeRegistry registry, boolean isKey) {
    TableSerde<T> serde = new TableSerde<>(table, format);
    serde.configure(registry.settings(), isKey);
    return serde;
  }

  /** Writes values with no keys, to each of the partitions in turn. */
  public static <T> void send(String topic, TableSerde<T> serde, List<T> rows) {
    try (var producer =
        new KafkaProducer<>(
            Broker.shared().settings(), new ByteArraySerializer(), serde.serializer())) {
      int partitions = producer.partitionsFor(topic).size();
      for (int i = 0; i < rows.size(); i++) {
        var unused = producer.send(new ProducerRecord<>(topic, i % partitions, null, rows.get(i)));
      }
    }
  }

  /** Waits for the first values of a topic of one partition. */
  public static <T> List<T> values(String topic, TableSerde<T> serde, int count) {
    return Broker.shared().read(topic, count).stream()
        .map(record -> serde.deserializer().deserialize(topic, record.value()))
        .toList();
  }
}
