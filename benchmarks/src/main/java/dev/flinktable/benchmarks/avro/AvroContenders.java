package dev.flinktable.benchmarks.avro;

import dev.flinktable.benchmarks.rows.OrderAvroSerializer;
import dev.flinktable.benchmarks.rows.RowSets;
import dev.flinktable.benchmarks.trial.Codec;
import dev.flinktable.benchmarks.trial.Lineup;

/** Enters Apache Avro, on the order row. */
public final class AvroContenders {
  private static final String FORMAT = "avro";

  private AvroContenders() {}

  public static void enter(Lineup lineup) {
    lineup.codec(RowSets.ORDER, FORMAT, Lineup.OURS, () -> Codec.of(OrderAvroSerializer.INSTANCE));
    lineup.codec(RowSets.ORDER, FORMAT, "Avro", AvroOrder::new);
  }
}
