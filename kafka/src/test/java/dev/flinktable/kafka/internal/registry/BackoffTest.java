package dev.flinktable.kafka.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackoffTest {
  @ParameterizedTest
  @CsvSource({"0, 1000", "1, 2000", "4, 16000", "5, 20000", "64, 20000", "2147483647, 20000"})
  void waitsAreSpreadUnderABoundThatDoubles(int retry, long bound) {
    Random random = new Random(retry);
    LongSummaryStatistics waits =
        IntStream.range(0, 1000)
            .mapToLong(i -> new Backoff(1000, 20_000).millisBefore(retry, random))
            .summaryStatistics();
    assertThat(waits.getMin()).isBetween(0L, bound / 10);
    assertThat(waits.getMax()).isBetween(bound * 9 / 10, bound);
  }
}
