package post;

import static dev.flinktable.annotations.foreign.Encoding.ENUM;
import static dev.flinktable.annotations.foreign.Encoding.FIXED64;
import static dev.flinktable.annotations.foreign.Encoding.UINT32;
import static dev.flinktable.annotations.foreign.Encoding.UNION;

import dev.flinktable.annotations.Column;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.Naming;
import dev.flinktable.annotations.Precision;
import dev.flinktable.annotations.foreign.Encoded;
import dev.flinktable.annotations.foreign.Symbol;
import java.time.Instant;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * A parcel on its way.
 *
 * <p>Reserved numbers: 5.
 *
 * @param trackingCode As printed on the label.
 */
@NullMarked
@FlinkTable(formats = Format.PROTOBUF, naming = Naming.SNAKE_CASE)
public record Parcel(
    @Column(number = 1) String trackingCode,
    @Column(number = 2) Stage stage,
    @Column(number = 3) @Encoded(UINT32) long grams,
    @Column(number = 4) @Nullable Address sender,
    @Column(number = 6) @Precision(9) @Nullable Instant postedAt,
    @Nullable Destination destination) {

  @Encoded(ENUM)
  public enum Stage {
    @Symbol(number = 0)
    POSTED,
    @Symbol(number = 10)
    DELIVERED
  }

  public record Address(
      @Column(number = 1) String street,
      @Column(number = 2) @Nullable String flat) {}

  /** Exactly one component is not null. */
  @Encoded(UNION)
  public record Destination(
      @Column(number = 7) @Nullable Address home,
      @Column(number = 8) @Encoded(FIXED64) @Nullable Long lockerId) {}
}
