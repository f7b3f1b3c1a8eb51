package dev.flinktable.samples.flink;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class FlinkSampleTest {
  @Test
  void countsThePhonesViewsOfEachMinute() throws Exception {
    Instant first = Instant.parse("2025-03-01T12:00:59.999Z");
    Instant second = first.plusSeconds(60);

    assertThat(Main.run())
        .containsExactly(
            new PageStats("/cart", first, 100, Duration.ofMillis(694)),
            new PageStats("/home", first, 200, Duration.ofMillis(698)),
            new PageStats("/cart", second, 100, Duration.ofMillis(1294)),
            new PageStats("/home", second, 200, Duration.ofMillis(1298)));
  }
}
