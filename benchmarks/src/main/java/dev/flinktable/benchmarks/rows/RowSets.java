package dev.flinktable.benchmarks.rows;

/** The four kinds of row. */
public final class RowSets {
  public static final RowSet<Order> ORDER = RowSet.seeded("order", Order::random);
  public static final RowSet<Telemetry> TELEMETRY = RowSet.seeded("telemetry", Telemetry::random);
  public static final RowSet<Text> TEXT = RowSet.seeded("text", Text::random);
  public static final RowSet<Wide> WIDE = RowSet.seeded("wide", Wide::random);

  private RowSets() {}
}
