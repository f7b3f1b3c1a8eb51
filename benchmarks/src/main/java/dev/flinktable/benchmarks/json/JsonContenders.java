package dev.flinktable.benchmarks.json;

import com.dslplatform.json.JsonReader.DoublePrecision;
import dev.flinktable.benchmarks.rows.Order;
import dev.flinktable.benchmarks.rows.OrderJsonSerializer;
import dev.flinktable.benchmarks.rows.RowSet;
import dev.flinktable.benchmarks.rows.RowSets;
import dev.flinktable.benchmarks.rows.Telemetry;
import dev.flinktable.benchmarks.rows.TelemetryJsonSerializer;
import dev.flinktable.benchmarks.rows.Text;
import dev.flinktable.benchmarks.rows.TextJsonSerializer;
import dev.flinktable.benchmarks.rows.Wide;
import dev.flinktable.benchmarks.rows.WideJsonSerializer;
import dev.flinktable.benchmarks.trial.Codec;
import dev.flinktable.benchmarks.trial.Lineup;
import dev.flinktable.runtime.TableSerializer;
import java.util.function.Supplier;

/** Enters the JSON libraries. All of them bind the records themselves, with no mapping. */
public final class JsonContenders {
  private static final String FORMAT = "json";

  private JsonContenders() {}

  public static void enter(Lineup lineup) {
    enter(lineup, RowSets.ORDER, Order.class, () -> OrderJsonSerializer.INSTANCE);
    enter(lineup, RowSets.TELEMETRY, Telemetry.class, () -> TelemetryJsonSerializer.INSTANCE);
    enter(lineup, RowSets.TEXT, Text.class, () -> TextJsonSerializer.INSTANCE);
    enter(lineup, RowSets.WIDE, Wide.class, () -> WideJsonSerializer.INSTANCE);
  }

  private static <T> void enter(
      Lineup lineup, RowSet<T> rows, Class<T> type, Supplier<TableSerializer<T>> ours) {
    // By default DSL-JSON is faster, and gets the last digits of a long double wrong.
    DoublePrecision precision =
        type == Telemetry.class ? DoublePrecision.EXACT : DoublePrecision.DEFAULT;
    lineup.codec(rows, FORMAT, Lineup.OURS, () -> Codec.of(ours.get()));
    lineup.codec(rows, FORMAT, "Jackson", () -> new JacksonCodec<>(type));
    lineup.codec(rows, FORMAT, "DSL-JSON", () -> new DslJsonCodec<>(type, precision));
    lineup.codec(rows, FORMAT, "fastjson2", () -> new Fastjson2Codec<>(type));
  }
}
