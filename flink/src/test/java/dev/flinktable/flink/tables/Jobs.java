package dev.flinktable.flink.tables;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.runtime.testutils.MiniClusterResourceConfiguration;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.test.junit5.MiniClusterExtension;

/** Jobs of parallelism 2 that may not fall back on Kryo. */
public final class Jobs {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final int MOST_ROWS = 1000;

  private Jobs() {}

  public static MiniClusterExtension cluster() {
    return new MiniClusterExtension(
        new MiniClusterResourceConfiguration.Builder()
            .setNumberTaskManagers(2)
            .setNumberSlotsPerTaskManager(2)
            .build());
  }

  public static StreamExecutionEnvironment environment(Map<String, String> settings) {
    Configuration configuration = Configuration.fromMap(settings);
    configuration.set(PipelineOptions.GENERIC_TYPES, false);
    return StreamExecutionEnvironment.getExecutionEnvironment(configuration).setParallelism(2);
  }

  public static StreamExecutionEnvironment environment() {
    return environment(Map.of());
  }

  public static <T> List<T> collect(DataStream<T> stream) throws Exception {
    return stream.executeAndCollect(MOST_ROWS);
  }

  public static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("Gave up waiting for " + what);
      }
      Thread.sleep(20);
    }
  }
}
