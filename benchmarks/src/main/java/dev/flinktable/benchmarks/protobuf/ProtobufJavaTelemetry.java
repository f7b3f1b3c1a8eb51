package dev.flinktable.benchmarks.protobuf;

import dev.flinktable.benchmarks.rows.Telemetry;
import dev.flinktable.benchmarks.rows.TelemetryOuterClass;
import dev.flinktable.benchmarks.trial.Codec;
import java.io.IOException;

/** The telemetry row through the classes that protoc makes of our schema. */
final class ProtobufJavaTelemetry implements Codec<Telemetry> {
  @Override
  public byte[] write(Telemetry row) {
    return TelemetryOuterClass.Telemetry.newBuilder()
        .setDeviceId(row.deviceId())
        .setUptimeMillis(row.uptimeMillis())
        .setSequence(row.sequence())
        .setLatitude(row.latitude())
        .setLongitude(row.longitude())
        .setAltitude(row.altitude())
        .setBattery(row.battery())
        .addAllSamples(row.samples())
        .addAllLevels(row.levels())
        .addAllCounters(row.counters())
        .build()
        .toByteArray();
  }

  /** The record keeps the message's own lists, which box a number only when it is asked for. */
  @Override
  public Telemetry read(byte[] bytes) throws IOException {
    TelemetryOuterClass.Telemetry message = TelemetryOuterClass.Telemetry.parseFrom(bytes);
    return new Telemetry(
        message.getDeviceId(),
        message.getUptimeMillis(),
        message.getSequence(),
        message.getLatitude(),
        message.getLongitude(),
        message.getAltitude(),
        message.getBattery(),
        message.getSamplesList(),
        message.getLevelsList(),
        message.getCountersList());
  }
}
