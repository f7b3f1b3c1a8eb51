package dev.flinktable.benchmarks.run;

import dev.flinktable.benchmarks.avro.AvroContenders;
import dev.flinktable.benchmarks.flink.FlinkContenders;
import dev.flinktable.benchmarks.json.JsonContenders;
import dev.flinktable.benchmarks.protobuf.ProtobufContenders;
import dev.flinktable.benchmarks.trial.Lineup;

/** Every group of contenders. */
public final class Contenders {
  private Contenders() {}

  public static Lineup all() {
    Lineup lineup = new Lineup();
    ProtobufContenders.enter(lineup);
    JsonContenders.enter(lineup);
    FlinkContenders.enter(lineup);
    AvroContenders.enter(lineup);
    return lineup;
  }
}
