package dev.flinktable.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.annotations.Format;
import dev.flinktable.flink.tables.Click;
import dev.flinktable.flink.tables.ClickTable;
import dev.flinktable.flink.tables.Jobs;
import dev.flinktable.flink.tables.Tally;
import dev.flinktable.flink.tables.TallyKey;
import dev.flinktable.flink.tables.TallyTable;
import dev.flinktable.flink.tables.Topics;
import dev.flinktable.kafka.TableSerde;
import dev.flinktable.testkit.kafka.Broker;
import dev.flinktable.testkit.kafka.FakeRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.table.functions.ScalarFunction;
import org.apache.flink.test.junit5.MiniClusterExtension;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * A plain producer, a windowed aggregation in SQL that loses a task halfway, and a plain consumer.
 */
public class ExactlyOnceTest {
  @RegisterExtension static final MiniClusterExtension CLUSTER = Jobs.cluster();

  private static final int CLICKS = 2000;
  private static final long FATAL_CLICK = 1500;
  private static final AtomicInteger FAILURES = new AtomicInteger();

  @AutoClose private final FakeRegistry registry = FakeRegistry.start();

  /** Passes an id on, and fails the first time that it meets one of them. */
  public static final class Flaky extends ScalarFunction {
    private static final long serialVersionUID = 1L;

    public long eval(long id) {
      if (id == FATAL_CLICK && FAILURES.compareAndSet(0, 1)) {
        throw new IllegalStateException("a task fails");
      }
      return id;
    }
  }

  @Test
  void nothingIsLostOrCountedTwice() throws Exception {
    String clicks = Topics.create(2);
    String tallies = Topics.create(1);
    List<Click> all =
        LongStream.range(0, CLICKS)
            .mapToObj(id -> new Click(id, "page" + id % 7, Instant.ofEpochMilli(id * 100)))
            .toList();
    Click late = new Click(-1, "end", Instant.ofEpochSecond(1_000_000));
    TableSerde<Click> producer =
        Topics.serde(ClickTable.INSTANCE, Format.PROTOBUF, registry, false);
    Map<String, Object> settings = Broker.shared().settings();
    settings.put("isolation.level", "read_committed");
    List<Tally> results = new ArrayList<>();

    // The first part ends inside a window, so that the checkpoint holds a part of its sums.
    Topics.send(clicks, producer, all.subList(0, 1050));
    JobClient job = start(clicks, tallies);
    try (var consumer =
        new KafkaConsumer<>(
            settings,
            new ByteArrayDeserializer(),
            Topics.serde(TallyTable.INSTANCE, Format.PROTOBUF, registry, false).deserializer())) {
      consumer.assign(List.of(new TopicPartition(tallies, 0)));
      consumer.seekToBeginning(consumer.assignment());
      Supplier<List<Tally>> polled =
          () -> {
            consumer.poll(Duration.ofMillis(50)).forEach(record -> results.add(record.value()));
            return results;
          };
      Jobs.await(
          "a checkpoint", () -> polled.get().size() >= talliesOf(all.subList(0, 1000)).size());
      Topics.send(clicks, producer, all.subList(1050, CLICKS));
      Topics.send(clicks, producer, List.of(late, late));
      Set<TallyKey> windows = talliesOf(all).stream().map(TallyKey::of).collect(Collectors.toSet());
      Jobs.await(
          "every window",
          () -> polled.get().stream().map(TallyKey::of).toList().containsAll(windows));
    } finally {
      job.cancel().get();
    }

    assertThat(FAILURES).hasValue(1);
    assertThat(results).containsExactlyInAnyOrderElementsOf(talliesOf(all));
  }

  private JobClient start(String clicks, String tallies) {
    StreamTableEnvironment tables =
        StreamTableEnvironment.create(
            Jobs.environment(
                Map.of(
                    "execution.checkpointing.interval", "300 ms",
                    "restart-strategy.type", "fixed-delay",
                    "restart-strategy.fixed-delay.attempts", "1",
                    "restart-strategy.fixed-delay.delay", "0 s")));
    String broker = Broker.shared().bootstrapServers();
    tables.createTemporaryFunction("flaky", Flaky.class);
    tables.executeSql(
        KafkaTable.of(ClickTable.INSTANCE, Format.PROTOBUF, clicks)
            .withRegistry(registry.url())
            .createTable(
                Map.of(
                    "properties.bootstrap.servers",
                    broker,
                    "scan.startup.mode",
                    "earliest-offset")));
    tables.executeSql(
        KafkaTable.of(TallyTable.INSTANCE, Format.PROTOBUF, tallies)
            .withRegistry(registry.url())
            .createTable(
                Map.of(
                    "properties.bootstrap.servers",
                    broker,
                    "properties.transaction.timeout.ms",
                    "600000",
                    "sink.delivery-guarantee",
                    "exactly-once",
                    "sink.transactional-id-prefix",
                    tallies)));
    return tables
        .executeSql(
            """
            INSERT INTO tallies SELECT window_time, page, COUNT(*), SUM(flaky(id))
            FROM TABLE(TUMBLE(TABLE clicks, DESCRIPTOR(clickedAt), INTERVAL '10' SECOND))
            GROUP BY window_start, window_end, window_time, page""")
        .getJobClient()
        .orElseThrow();
  }

  private static List<Tally> talliesOf(List<Click> clicks) {
    Map<TallyKey, Tally> tallies = new HashMap<>();
    for (Click click : clicks) {
      Instant until =
          Instant.ofEpochMilli(click.clickedAt().toEpochMilli() / 10_000 * 10_000 + 9_999);
      tallies.merge(
          new TallyKey(until, click.page()),
          new Tally(until, click.page(), 1, click.id()),
          (a, b) -> new Tally(until, a.page(), a.clicks() + 1, a.idSum() + b.idSum()));
    }
    return List.copyOf(tallies.values());
  }
}
