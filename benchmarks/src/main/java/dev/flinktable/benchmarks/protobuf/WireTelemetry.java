package dev.flinktable.benchmarks.protobuf;

import static dev.flinktable.benchmarks.generated.wire.Telemetry.ADAPTER;

import dev.flinktable.benchmarks.rows.Telemetry;
import dev.flinktable.benchmarks.trial.Codec;
import java.io.IOException;

/** The telemetry row through the classes that Wire makes of our schema. */
final class WireTelemetry implements Codec<Telemetry> {
  @Override
  public byte[] write(Telemetry row) {
    return ADAPTER.encode(
        new dev.flinktable.benchmarks.generated.wire.Telemetry(
            row.deviceId(),
            row.uptimeMillis(),
            row.sequence(),
            row.latitude(),
            row.longitude(),
            row.altitude(),
            row.battery(),
            row.samples(),
            row.levels(),
            row.counters()));
  }

  @Override
  public Telemetry read(byte[] bytes) throws IOException {
    var message = ADAPTER.decode(bytes);
    return new Telemetry(
        message.deviceId,
        message.uptimeMillis,
        message.sequence,
        message.latitude,
        message.longitude,
        message.altitude,
        message.battery,
        message.samples,
        message.levels,
        message.counters);
  }
}
