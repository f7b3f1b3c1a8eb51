package dev.flinktable.benchmarks.json;

import static com.dslplatform.json.JsonReader.DoublePrecision.DEFAULT;
import static com.dslplatform.json.JsonReader.DoublePrecision.EXACT;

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
import java.util.function.Function;
import java.util.function.Supplier;

/** Enters the JSON libraries, which bind the records themselves. */
public final class JsonContenders {
  private static final String FORMAT = "json";

  private JsonContenders() {}

  public static void enter(Lineup lineup) {
    enter(
        lineup,
        RowSets.ORDER,
        Order.class,
        () -> OrderJsonSerializer.INSTANCE,
        DEFAULT,
        Fastjson2Codec::new);
    // By default DSL-JSON is faster, and gets the last digits of a long double wrong.
    enter(
        lineup,
        RowSets.TELEMETRY,
        Telemetry.class,
        () -> TelemetryJsonSerializer.INSTANCE,
        EXACT,
        Fastjson2Codec::new);
    enter(
        lineup,
        RowSets.TEXT,
        Text.class,
        () -> TextJsonSerializer.INSTANCE,
        DEFAULT,
        Fastjson2Codec::new);
    enter(
        lineup,
        RowSets.WIDE,
        Wide.class,
        () -> WideJsonSerializer.INSTANCE,
        DEFAULT,
        unused -> new Fastjson2Wide());
  }

  private static <T> void enter(
      Lineup lineup,
      RowSet<T> rows,
      Class<T> type,
      Supplier<TableSerializer<T>> ours,
      DoublePrecision dslJsonPrecision,
      Function<Class<T>, Codec<T>> fastjson2) {
    lineup.codec(rows, FORMAT, Lineup.OURS, () -> Codec.of(ours.get()));
    lineup.codec(rows, FORMAT, "Jackson", () -> new JacksonCodec<>(type));
    lineup.codec(rows, FORMAT, "DSL-JSON", () -> new DslJsonCodec<>(type, dslJsonPrecision));
    lineup.codec(rows, FORMAT, "fastjson2", () -> fastjson2.apply(type));
  }
}
