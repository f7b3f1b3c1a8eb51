package dev.flinktable.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Plain;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.RandomRows;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Wide and deep records give code that compiles, and that HotSpot will compile too. */
class LargeTablesTest {
  private static final int HOTSPOT_LIMIT = 8000;
  private static final List<String> TYPES =
      List.of(
          "Map<String, List<Map<Integer, Set<@Varchar(%d) String>>>>",
          "List<List<Optional<@Decimal(precision = 38, scale = 2) BigDecimal>>>",
          "Optional<Map<Instant, @Varbinary(%d) byte[][]>>");

  private static String components(int count, IntFunction<String> type) {
    return IntStream.range(0, count)
        .mapToObj(i -> type.apply(i) + " column" + i)
        .collect(Collectors.joining(",\n"));
  }

  @Test
  void noMethodPassesHotSpotsLimit() {
    String all = "@FlinkTable(formats = {Format.PROTOBUF, Format.JSON, Format.AVRO})";
    Compiled compiled =
        Javac.clean(
            Source.of(
                "shop.Wide",
                all
                    + " record Wide("
                    + components(250, i -> TYPES.get(i % 3).replace("%d", "" + (i + 1)))
                    + ") {}"),
            // The most columns that share one method, each of the kind that takes the most code.
            Source.of(
                "shop.Dense",
                all
                    + " record Dense("
                    + components(
                        24,
                        i ->
                            "@Column(number = "
                                + (100_000 * (i + 1))
                                + ") Optional<@Convert(Converters.DurationMillis.class) Duration>")
                    + ") {}"));

    assertThat(Collections.max(exits(compiled.classes()))).isBetween(1000, HOTSPOT_LIMIT - 1);
    for (String name : List.of("shop.Wide", "shop.Dense")) {
      TableDefinition<Object> table = compiled.table(name);
      Object row = new RandomRows(1).next(table);
      for (Format format : table.formats()) {
        TableSerializer<Object> serializer = table.serializer(format);
        assertThat(Plain.of(serializer.deserialize(serializer.serialize(row))))
            .isEqualTo(Plain.of(row));
      }
    }
    assertThat(compiled.table("shop.Wide").schema(Format.PROTOBUF))
        .hasSizeGreaterThan(65_535)
        .isEqualTo(Scratch.read(compiled.schemas().resolve("shop/Wide.proto")));
  }

  @Test
  void aRecordThatIsUsedInManyPlacesHasItsCodeOnce() {
    Compiled compiled =
        Javac.clean(
            Source.of(
                "shop.Trip",
                "@FlinkTable record Trip("
                    + components(50, i -> "Place")
                    + ") { record Place(String town, List<String> lines) {} }"));

    for (String serializer : List.of("shop.TripProtobufSerializer", "shop.TripJsonSerializer")) {
      assertThat(compiled.source(serializer))
          .containsOnlyOnce("row.town()")
          .containsOnlyOnce("new Trip.Place(");
    }
  }

  @Test
  void protocTakesTheDeepestNestingThatWeAllow() {
    String type = "List<".repeat(31) + "Integer" + ">".repeat(31);
    Compiled compiled =
        Javac.clean(
            Source.of("shop.Deep", "@NullMarked @FlinkTable record Deep(" + type + " x) {}"));

    assertThat(
            Protoc.compile(compiled.schemas(), "shop/Deep.proto")
                .message("shop/Deep.proto")
                .getFields())
        .hasSize(1);
  }

  /** The offset of each instruction that leaves a method, as javap shows it. */
  private static List<Integer> exits(Path classes) {
    StringWriter listing = new StringWriter();
    Stream<String> files = Scratch.files(classes, ".class").stream().map(Path::toString);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(
            new PrintWriter(listing),
            new PrintWriter(listing),
            Stream.concat(Stream.of("-p", "-c"), files).toArray(String[]::new));
    return Pattern.compile("(?m)^ +(\\d+): (?:.?return|athrow)")
        .matcher(listing.toString())
        .results()
        .map(exit -> Integer.valueOf(exit.group(1)))
        .toList();
  }
}
