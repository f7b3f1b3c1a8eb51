package dev.flinktable.testkit.kafka;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.test.KafkaClusterTestKit;
import org.apache.kafka.common.test.TestKitNodes;
import org.jspecify.annotations.Nullable;

/** One real broker in this JVM. It takes seconds to start, so tests share it. */
public final class Broker {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static @Nullable Broker shared;

  private final KafkaClusterTestKit cluster;

  private Broker() throws Exception {
    cluster =
        new KafkaClusterTestKit.Builder(
                new TestKitNodes.Builder()
                    .setCombined(true)
                    .setNumBrokerNodes(1)
                    .setNumControllerNodes(1)
                    .build())
            .setConfigProp("offsets.topic.replication.factor", "1")
            .setConfigProp("offsets.topic.num.partitions", "1")
            .setConfigProp("transaction.state.log.replication.factor", "1")
            .setConfigProp("transaction.state.log.min.isr", "1")
            .setConfigProp("transaction.state.log.num.partitions", "1")
            .setConfigProp("group.initial.rebalance.delay.ms", "0")
            .build();
    cluster.format();
    cluster.startup();
    cluster.waitForReadyBrokers();
  }

  /** Starts the broker on first use. It stops with the JVM. */
  public static synchronized Broker shared() {
    if (shared == null) {
      try {
        shared = new Broker();
      } catch (Exception e) {
        throw new AssertionError("The broker does not start", e);
      }
      Runtime.getRuntime().addShutdownHook(new Thread(shared::stop));
    }
    return shared;
  }

  private void stop() {
    try {
      cluster.close();
    } catch (Exception e) {
      throw new AssertionError("The broker does not stop", e);
    }
  }

  public String bootstrapServers() {
    return cluster.bootstrapServers();
  }

  /** Creates a topic of one partition, and returns its name. */
  public String createTopic(String name) {
    return createTopic(name, 1);
  }

  public String createTopic(String name, int partitions) {
    try (Admin admin = Admin.create(settings())) {
      admin.createTopics(List.of(new NewTopic(name, partitions, (short) 1))).all().get();
      return name;
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError("Cannot create " + name, e);
    }
  }

  /** Writes a record as it is. */
  public void send(ProducerRecord<byte[], byte[]> record) {
    try (var producer =
        new KafkaProducer<>(settings(), new ByteArraySerializer(), new ByteArraySerializer())) {
      producer.send(record).get();
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError("Cannot write to " + record.topic(), e);
    }
  }

  /** Waits for a topic's first records, and returns them as they are. */
  public List<ConsumerRecord<byte[], byte[]>> read(String topic, int count) {
    try (var consumer =
        new KafkaConsumer<>(settings(), new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      return read(consumer, topic, count);
    }
  }

  /** The same, through a consumer of the test's own. */
  public static <K, V> List<ConsumerRecord<K, V>> read(
      Consumer<K, V> consumer, String topic, int count) {
    List<TopicPartition> partition = List.of(new TopicPartition(topic, 0));
    consumer.assign(partition);
    consumer.seekToBeginning(partition);
    List<ConsumerRecord<K, V>> records = new ArrayList<>();
    Instant deadline = Instant.now().plus(PATIENCE);
    while (records.size() < count) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError(topic + " has " + records.size() + " records, not " + count);
      }
      consumer.poll(Duration.ofMillis(100)).forEach(records::add);
    }
    return records;
  }

  /** A new map with what any client needs. */
  public Map<String, Object> settings() {
    return new HashMap<>(Map.of("bootstrap.servers", bootstrapServers()));
  }
}
