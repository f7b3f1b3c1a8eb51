package dev.flinktable.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.flink.tables.Jobs;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Plain;
import dev.flinktable.testkit.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.connector.source.util.ratelimit.RateLimiterStrategy;
import org.apache.flink.connector.datagen.source.DataGeneratorSource;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.jobgraph.SavepointRestoreSettings;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.testutils.CommonTestUtils;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.test.junit5.InjectMiniCluster;
import org.apache.flink.test.junit5.MiniClusterExtension;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real jobs, each with its own version of a record in a class loader of its own. */
class SavepointTest {
  @RegisterExtension static final MiniClusterExtension CLUSTER = Jobs.cluster();

  private static final int KEYS = 8;
  private static final Map<Long, String> SEEN = new ConcurrentHashMap<>();

  private static Compiled first;
  private static Compiled second;
  private static Compiled broken;
  private static MiniCluster cluster;

  @TempDir Path directory;

  private enum Work {
    WRITE,
    LEAVE_ALONE,
    READ
  }

  @BeforeAll
  static void compile(@InjectMiniCluster MiniCluster injected) {
    cluster = injected;
    first =
        account(
            "int id, String name, String legacy, List<Line> lines",
            "String sku, int count, float price");
    second =
        account(
            "List<Line> lines, @Column(formerly = \"name\") String owner, long id, Optional<String> note",
            "double price, @Nullable LocalDate day, @Column(formerly = \"sku\") String article");
    broken = account("int id, String name, List<Line> lines", "String sku, short count");
  }

  private static Compiled account(String columns, String ofLine) {
    return Javac.clean(
        Source.of(
            "bank.Account",
            "@NullMarked @FlinkTable public record Account("
                + columns
                + ") { public record Line("
                + ofLine
                + ") {} }"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void stateFollowsItsRecord(String backend) throws Exception {
    String saved = run(first, backend, Work.WRITE, null);

    // Flink carries state along that a job has not asked for yet, and then migrates it when asked.
    String carried = run(second, backend, Work.LEAVE_ALONE, saved);
    String migrated = run(second, backend, Work.READ, carried);
    assertThat(SEEN).isEqualTo(expected());
    run(second, backend, Work.READ, migrated);
    assertThat(SEEN).isEqualTo(expected());

    assertThatThrownBy(() -> run(broken, backend, Work.READ, saved))
        .hasStackTraceContaining(
            "Account.lines[].count was INT NOT NULL and is now SMALLINT NOT NULL");
  }

  private static Map<Long, String> expected() {
    String row =
        "Account[lines=[Line[price=0.5, day=null, article=book]], owner=name#, id=#, note=Optional.empty]";
    return LongStream.range(0, KEYS)
        .boxed()
        .collect(
            Collectors.toMap(
                key -> key,
                key -> (row + " [" + row + ", " + row + "] " + row).replace("#", key.toString())));
  }

  /** Runs until every key has been seen, and returns the savepoint that it stopped with. */
  private String run(Compiled version, String backend, Work work, @Nullable String savepoint)
      throws Exception {
    SEEN.clear();
    StreamExecutionEnvironment env = Jobs.environment(Map.of("state.backend.type", backend));
    env.fromSource(
            new DataGeneratorSource<>(
                n -> n % KEYS, Long.MAX_VALUE, RateLimiterStrategy.perSecond(400), Types.LONG),
            WatermarkStrategy.noWatermarks(),
            "keys")
        .uid("keys")
        .keyBy(key -> key, Types.LONG)
        .map(new Accounts(version.table("bank.Account"), work))
        .uid("accounts")
        .sinkTo(new DiscardingSink<>());
    JobGraph job = env.getStreamGraph().getJobGraph(version.loader(), new JobID());
    job.setClasspaths(List.of(version.classes().toUri().toURL()));
    if (savepoint != null) {
      job.setSavepointRestoreSettings(SavepointRestoreSettings.forPath(savepoint));
    }
    cluster.submitJob(job).get();
    var result = cluster.requestJobResult(job.getJobID());
    Jobs.await("every key", () -> SEEN.size() == KEYS || result.isDone());
    if (result.isDone()) {
      result.get().toJobExecutionResult(version.loader());
    }
    CommonTestUtils.waitForAllTaskRunning(cluster, job.getJobID(), false);
    return cluster
        .stopWithSavepoint(
            job.getJobID(), directory.toUri().toString(), false, SavepointFormatType.CANONICAL)
        .get();
  }

  private static final class Accounts extends RichMapFunction<Long, Long> {
    private static final long serialVersionUID = 1L;

    private final TableDefinition<Object> table;
    private final Work work;

    Accounts(TableDefinition<Object> table, Work work) {
      this.table = table;
      this.work = work;
    }

    @Override
    public Long map(Long key) throws Exception {
      SEEN.put(key, work == Work.LEAVE_ALONE ? "" : touch(key));
      return key;
    }

    private String touch(long key) throws Exception {
      TypeInformation<Object> type = FlinkTables.typeInfo(table);
      var value = getRuntimeContext().getState(new ValueStateDescriptor<>("value", type));
      var list = getRuntimeContext().getListState(new ListStateDescriptor<>("list", type));
      var map = getRuntimeContext().getMapState(new MapStateDescriptor<>("map", Types.INT, type));
      if (work == Work.WRITE) {
        Object line = Plain.construct(table.recordClass().getDeclaredClasses()[0], "book", 2, 0.5f);
        Object row =
            Plain.construct(table.recordClass(), (int) key, "name" + key, "old", List.of(line));
        value.update(row);
        list.update(List.of(row, row));
        map.put(1, row);
      }
      List<Object> elements = new ArrayList<>();
      list.get().forEach(elements::add);
      return value.value() + " " + elements + " " + map.get(1);
    }
  }
}
