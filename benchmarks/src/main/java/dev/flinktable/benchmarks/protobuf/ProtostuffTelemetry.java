package dev.flinktable.benchmarks.protobuf;

import dev.flinktable.benchmarks.rows.Telemetry;
import dev.flinktable.benchmarks.trial.Codec;
import java.util.List;

/** The telemetry row as protostuff needs it. It does not pack lists, which Protobuf allows. */
@SuppressWarnings("NullAway.Init") // protostuff fills the fields.
final class ProtostuffTelemetry {
  long deviceId;
  long uptimeMillis;
  int sequence;
  double latitude;
  double longitude;
  double altitude;
  float battery;
  List<Double> samples;
  List<Integer> levels;
  List<Long> counters;

  static Codec<Telemetry> codec() {
    return new ProtostuffCodec<>(
        ProtostuffTelemetry.class, ProtostuffTelemetry::of, ProtostuffTelemetry::toRow);
  }

  private static ProtostuffTelemetry of(Telemetry row) {
    ProtostuffTelemetry message = new ProtostuffTelemetry();
    message.deviceId = row.deviceId();
    message.uptimeMillis = row.uptimeMillis();
    message.sequence = row.sequence();
    message.latitude = row.latitude();
    message.longitude = row.longitude();
    message.altitude = row.altitude();
    message.battery = row.battery();
    message.samples = row.samples();
    message.levels = row.levels();
    message.counters = row.counters();
    return message;
  }

  private Telemetry toRow() {
    return new Telemetry(
        deviceId,
        uptimeMillis,
        sequence,
        latitude,
        longitude,
        altitude,
        battery,
        samples,
        levels,
        counters);
  }
}
