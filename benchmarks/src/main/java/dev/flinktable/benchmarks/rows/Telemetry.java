package dev.flinktable.benchmarks.rows;

import com.dslplatform.json.CompiledJson;
import dev.flinktable.annotations.FlinkTable;
import java.util.List;

/** Numbers alone: doubles that need all their digits, and lists that Protobuf packs. */
@FlinkTable
@CompiledJson
public record Telemetry(
    long deviceId,
    long uptimeMillis,
    int sequence,
    double latitude,
    double longitude,
    double altitude,
    float battery,
    List<Double> samples,
    List<Integer> levels,
    List<Long> counters) {
  static Telemetry random(Dice dice) {
    return new Telemetry(
        dice.between(1L, 1L << 48),
        dice.magnitude(36),
        (int) dice.magnitude(24),
        dice.real(-90, 90),
        dice.real(-180, 180),
        dice.real(0, 4_000),
        (float) dice.real(0, 1),
        dice.list(8, 24, () -> dice.real(-1_000, 1_000)),
        dice.list(8, 24, () -> (int) dice.magnitude(16)),
        dice.list(4, 12, () -> dice.magnitude(48)));
  }
}
