package dev.flinktable.kafka;

import static dev.flinktable.kafka.Fixture.read;
import static dev.flinktable.kafka.Fixture.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.Format;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A Protobuf table that has dropped a column, and later given its name to a new one. */
class ReusedNameTest {
  private static final String ORDER = "shop.Order";
  private static Compiled older;
  private static Compiled newer;

  @AutoClose private final Fixture fixture = new Fixture();

  @BeforeAll
  static void evolve() {
    Path schemas = Scratch.directory();
    older = compile(schemas, "int id, @Nullable String note");
    compile(schemas, "int id");
    newer = compile(schemas, "int id, @Nullable String note");
  }

  private static Compiled compile(Path schemas, String components) {
    String order =
        "@NullMarked @FlinkTable(formats = Format.PROTOBUF) record Order(" + components + ") {}";
    return new Javac().schemaDir(schemas).compile(Source.of(ORDER, order)).requireClean();
  }

  private TableSerde<Object> serde(Compiled version) {
    return fixture.serde(version.table(ORDER), Format.PROTOBUF);
  }

  @Test
  void eachVersionReadsTheOthersRowsWithoutTheNamesake() {
    byte[] oldRow = write(serde(older), older.record(ORDER, 1, "old"));
    byte[] newRow = write(serde(newer), newer.record(ORDER, 2, "new"));

    assertThat(read(serde(newer), oldRow)).isEqualTo(newer.record(ORDER, 1, null));
    assertThat(read(serde(older), newRow)).isEqualTo(older.record(ORDER, 2, null));
  }

  @Test
  void theNewColumnIsNotWrittenUnderTheOlderSchema() {
    fixture.register(older.table(ORDER), Format.PROTOBUF);
    TableSerde<Object> serde = fixture.latest(newer.table(ORDER), Format.PROTOBUF);

    assertThatThrownBy(() -> write(serde, newer.record(ORDER, 2, "new")))
        .isInstanceOf(SchemaMismatchException.class)
        .hasMessageContaining("`note` is not in the schema, and would be lost");
  }
}
