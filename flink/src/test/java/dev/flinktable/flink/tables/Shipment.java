package dev.flinktable.flink.tables;

import dev.flinktable.annotations.Convert;
import dev.flinktable.annotations.Converters;
import dev.flinktable.annotations.Decimal;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.Multiset;
import dev.flinktable.annotations.Naming;
import dev.flinktable.annotations.PrimaryKey;
import dev.flinktable.annotations.Varchar;
import dev.flinktable.annotations.Watermark;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A record of all that Flink's own reflection cannot take.
 *
 * @param weight in kilograms
 */
@FlinkTable(
    name = "shipments",
    formats = {Format.PROTOBUF, Format.JSON, Format.AVRO, Format.CSV},
    naming = Naming.SNAKE_CASE)
public record Shipment(
    @PrimaryKey long id,
    Status status,
    Optional<String> note,
    UUID tracking,
    @Decimal(precision = 8, scale = 2) BigDecimal weight,
    @Convert(Converters.DurationMillis.class) Duration transitTime,
    @Multiset Map<String, Integer> contents,
    List<Stop> stops,
    @Watermark(delay = "PT1S") Instant sentAt) {
  public enum Status {
    PACKED,
    SENT
  }

  public record Stop(@Varchar(8) String city, @Nullable LocalDate day) {}

  public static Shipment sample(long id) {
    return new Shipment(
        id,
        id % 2 == 0 ? Status.PACKED : Status.SENT,
        id % 3 == 0 ? Optional.empty() : Optional.of("fragile №" + id),
        new UUID(id, -id),
        BigDecimal.valueOf(id * 101, 2),
        Duration.ofMillis(1500 * id),
        Map.of("book", (int) id + 1),
        List.of(new Stop("Oslo", LocalDate.ofEpochDay(id)), new Stop("Bergen", null)),
        Instant.ofEpochSecond(id));
  }

  public static List<Shipment> samples(int count) {
    return LongStream.range(0, count).mapToObj(Shipment::sample).toList();
  }

  public Shipment with(BigDecimal otherWeight, Duration otherTime, List<Stop> otherStops) {
    return new Shipment(
        id, status, note, tracking, otherWeight, otherTime, contents, otherStops, sentAt);
  }
}
