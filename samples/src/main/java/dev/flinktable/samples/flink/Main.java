package dev.flinktable.samples.flink;

import dev.flinktable.annotations.Format;
import dev.flinktable.flink.KafkaTable;
import dev.flinktable.kafka.TableSerde;
import dev.flinktable.testkit.kafka.Broker;
import dev.flinktable.testkit.kafka.FakeRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.VoidSerializer;

/** Runs the pipeline on a broker, a registry and a Flink cluster that it starts in this JVM. */
public final class Main {
  private static final String VIEWS = "page-views";
  private static final String STATS = "page-stats";

  private final String brokers;
  private final String registryUrl;
  private final StreamExecutionEnvironment env =
      StreamExecutionEnvironment.getExecutionEnvironment()
          .setParallelism(2)
          .enableCheckpointing(1000);

  private Main(String brokers, String registryUrl) {
    this.brokers = brokers;
    this.registryUrl = registryUrl;
  }

  public static void main(String[] args) throws Exception {
    run().forEach(System.out::println);
    // The broker's threads would keep the JVM alive.
    System.exit(0);
  }

  static List<PageStats> run() throws Exception {
    Broker broker = Broker.shared();
    broker.createTopic(VIEWS, 2);
    broker.createTopic(STATS, 2);
    try (FakeRegistry registry = FakeRegistry.start()) {
      Main pipeline = new Main(broker.bootstrapServers(), registry.url());
      pipeline.produce();
      pipeline.aggregate();
      return pipeline.readBack();
    }
  }

  /** Two minutes of views, one every 100 ms, from a producer that knows nothing of Flink. */
  private void produce() throws Exception {
    TableSerde<PageView> serde = new TableSerde<>(PageViewTable.INSTANCE, Format.PROTOBUF);
    serde.configure(Map.of("schema.registry.url", registryUrl), /* isKey= */ false);
    Instant start = Instant.parse("2025-03-01T12:00:00Z");
    try (var producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", brokers), new VoidSerializer(), serde.serializer())) {
      List<Future<?>> sent = new ArrayList<>();
      for (int i = 0; i < 1200; i++) {
        PageView view =
            new PageView(
                i % 3 == 0 ? "/cart" : "/home",
                i % 2 == 0 ? PageView.Device.PHONE : PageView.Device.DESKTOP,
                Duration.ofMillis(100 + i),
                start.plusMillis(100L * i));
        sent.add(producer.send(new ProducerRecord<>(VIEWS, view)));
      }
      for (Future<?> acknowledgement : sent) {
        acknowledgement.get();
      }
    }
  }

  /** The source ends with the topic. Without {@code scan.bounded.mode} the job would go on. */
  private void aggregate() throws Exception {
    StreamTableEnvironment tables = StreamTableEnvironment.create(env);
    KafkaTable<PageView> views =
        KafkaTable.of(PageViewTable.INSTANCE, Format.PROTOBUF, VIEWS).withRegistry(registryUrl);
    tables.executeSql(
        views.createTable(
            Map.of(
                "properties.bootstrap.servers",
                brokers,
                "scan.startup.mode",
                "earliest-offset",
                "scan.bounded.mode",
                "latest-offset")));
    tables.executeSql(
        stats()
            .createTable(
                Map.of(
                    "properties.bootstrap.servers",
                    brokers,
                    "properties.transaction.timeout.ms",
                    "600000",
                    "sink.delivery-guarantee",
                    "exactly-once",
                    "sink.transactional-id-prefix",
                    STATS)));
    tables
        .executeSql(
            """
            INSERT INTO page_stats
            SELECT page, window_time, COUNT(*), MAX(load_time)
            FROM TABLE(TUMBLE(TABLE page_views, DESCRIPTOR(viewed_at), INTERVAL '1' MINUTE))
            WHERE device = 'PHONE'
            GROUP BY page, window_start, window_end, window_time""")
        .await();
  }

  private KafkaTable<PageStats> stats() {
    return KafkaTable.of(PageStatsTable.INSTANCE, Format.PROTOBUF, STATS).withRegistry(registryUrl);
  }

  private List<PageStats> readBack() throws Exception {
    KafkaSource<PageStats> source =
        KafkaSource.<PageStats>builder()
            .setBootstrapServers(brokers)
            .setTopics(STATS)
            .setDeserializer(stats().deserializationSchema())
            .setBounded(OffsetsInitializer.latest())
            .build();
    DataStream<PageStats> stream = env.fromSource(source, WatermarkStrategy.noWatermarks(), STATS);
    return stream.executeAndCollect(100).stream()
        .sorted(Comparator.comparing(PageStats::until).thenComparing(PageStats::page))
        .toList();
  }
}
