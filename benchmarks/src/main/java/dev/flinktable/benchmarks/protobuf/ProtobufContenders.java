package dev.flinktable.benchmarks.protobuf;

import dev.flinktable.benchmarks.rows.OrderProtobufSerializer;
import dev.flinktable.benchmarks.rows.RowSet;
import dev.flinktable.benchmarks.rows.RowSets;
import dev.flinktable.benchmarks.rows.TelemetryProtobufSerializer;
import dev.flinktable.benchmarks.rows.TextProtobufSerializer;
import dev.flinktable.benchmarks.rows.WideProtobufSerializer;
import dev.flinktable.benchmarks.trial.Codec;
import dev.flinktable.benchmarks.trial.Lineup;
import dev.flinktable.runtime.TableSerializer;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** Enters the Protobuf libraries. */
public final class ProtobufContenders {
  private static final String FORMAT = "protobuf";

  private ProtobufContenders() {}

  public static void enter(Lineup lineup) {
    enter(
        lineup,
        RowSets.ORDER,
        () -> OrderProtobufSerializer.INSTANCE,
        ProtobufJavaOrder::new,
        WireOrder::new,
        ProtostuffOrder::codec);
    enter(
        lineup,
        RowSets.TELEMETRY,
        () -> TelemetryProtobufSerializer.INSTANCE,
        ProtobufJavaTelemetry::new,
        WireTelemetry::new,
        ProtostuffTelemetry::codec);
    enter(
        lineup,
        RowSets.TEXT,
        () -> TextProtobufSerializer.INSTANCE,
        ProtobufJavaText::new,
        WireText::new,
        ProtostuffText::codec);
    enter(
        lineup,
        RowSets.WIDE,
        () -> WideProtobufSerializer.INSTANCE,
        ProtobufJavaWide::new,
        WireWide::new,
        ProtostuffWide::codec);
  }

  private static <T> void enter(
      Lineup lineup,
      RowSet<T> rows,
      Supplier<TableSerializer<T>> ours,
      Callable<Codec<T>> protobufJava,
      Callable<Codec<T>> wire,
      Callable<Codec<T>> protostuff) {
    lineup.codec(rows, FORMAT, Lineup.OURS, () -> Codec.of(ours.get()));
    lineup.codec(rows, FORMAT, "protobuf-java", protobufJava);
    lineup.codec(rows, FORMAT, "Wire", wire);
    lineup.codec(rows, FORMAT, "protostuff", protostuff);
  }
}
