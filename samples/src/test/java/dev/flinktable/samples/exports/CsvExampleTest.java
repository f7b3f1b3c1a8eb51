package dev.flinktable.samples.exports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.CsvOptions;
import dev.flinktable.runtime.CsvTableWriter;
import dev.flinktable.runtime.RowWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of the page on CSV. */
class CsvExampleTest {
  @NullMarked
  @FlinkTable(formats = Format.CSV)
  record Sale(LocalDate day, String item, List<Integer> sizes, @Nullable String note) {}

  @Test
  void writesAFile(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("sales.csv");
    CsvTableWriter<Sale> csv = CsvExampleTest_SaleCsvSerializer.INSTANCE;

    CsvOptions options = CsvOptions.DEFAULT.withHeader(true);
    try (RowWriter<Sale> writer = csv.with(options).newWriter(Files.newOutputStream(file))) {
      writer.write(new Sale(LocalDate.of(2014, 5, 29), "boots", List.of(41, 42), null));
      writer.write(new Sale(LocalDate.of(2014, 5, 30), "=1+1", List.of(), ""));
    }

    assertThat(Files.readString(file))
        .isEqualTo(
            """
        day,item,sizes,note
        2014-05-29,boots,"[41, 42]",
        2014-05-30,'=1+1,[],""
        """);
  }
}
