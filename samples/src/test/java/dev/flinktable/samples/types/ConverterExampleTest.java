package dev.flinktable.samples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.Char;
import dev.flinktable.annotations.Convert;
import dev.flinktable.annotations.Converter;
import dev.flinktable.annotations.Converters;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.Naming;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.TableDefinition;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Currency;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The examples of the page on types. */
class ConverterExampleTest {
  @NullMarked
  @FlinkTable(naming = Naming.SNAKE_CASE)
  record Invoice(
      @Convert(CurrencyCode.class) Currency currency,
      @Convert(Converters.DurationMillis.class) Optional<Duration> paymentTerm) {}

  static final class CurrencyCode implements Converter<Currency, @Char(3) String> {
    @Override
    public String toStored(Currency value) {
      return value.getCurrencyCode();
    }

    @Override
    public Currency fromStored(String stored) {
      return Currency.getInstance(stored);
    }
  }

  private final TableDefinition<Invoice> table = ConverterExampleTest_InvoiceTable.INSTANCE;

  @Test
  void storesTheConvertedTypes() {
    Invoice invoice = new Invoice(Currency.getInstance("NOK"), Optional.of(Duration.ofSeconds(2)));

    assertThat(table.rowType().sql())
        .isEqualTo("ROW<`currency` CHAR(3) NOT NULL, `payment_term` BIGINT> NOT NULL");
    assertThat(table.serializer(Format.JSON).serialize(invoice))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("{\"currency\":\"NOK\",\"payment_term\":2000}");
  }

  @Test
  void whatAConverterThrowsIsTheCause() {
    Invoice invoice = new Invoice(Currency.getInstance("NOK"), Optional.of(Duration.ofNanos(1)));

    assertThatThrownBy(() -> table.serializer(Format.PROTOBUF).serialize(invoice))
        .isInstanceOf(RowFormatException.class)
        .hasMessageStartingWith("Invoice.payment_term: ")
        .hasRootCauseMessage("PT0.000000001S is not a whole number of milliseconds");
  }
}
