package dev.flinktable.kafka.tables;

import dev.flinktable.annotations.Column;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Two versions of one table. The second reorders, renames at each depth, widens and adds. */
public final class People {
  private People() {}

  @FlinkTable(formats = {Format.PROTOBUF, Format.JSON, Format.AVRO})
  public record V1(int id, @Nullable String name, List<Home> homes, Map<String, Home> byUse) {
    public record Home(@Nullable String town) {}
  }

  @FlinkTable(formats = {Format.PROTOBUF, Format.JSON, Format.AVRO})
  public record V2(
      @Column(number = 5) @Nullable String email,
      @Column(number = 2, formerly = "name") @Nullable String fullName,
      @Column(number = 1) long id,
      @Column(number = 3, formerly = "homes") List<Address> addresses,
      @Column(number = 4) Map<String, Address> byUse) {
    public record Address(@Column(formerly = "town") @Nullable String city) {}
  }

  public static final V1 OLD =
      new V1(7, "A \"name\"", List.of(new V1.Home("Oslo")), Map.of("town", new V1.Home("Bern")));
  public static final V2 NEW =
      new V2(
          null,
          "A \"name\"",
          7,
          List.of(new V2.Address("Oslo")),
          Map.of("town", new V2.Address("Bern")));
}
