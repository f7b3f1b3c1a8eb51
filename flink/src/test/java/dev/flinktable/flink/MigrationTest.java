package dev.flinktable.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each change of a record, against rows that were saved before it. */
class MigrationTest {
  private enum Outcome {
    AS_IS,
    MIGRATED,
    REFUSED
  }

  /** The result is the restored row's components, or a part of the refusal. */
  private record Change(
      String before, String values, String after, Outcome outcome, String result) {
    @Override
    public String toString() {
      return before + " to " + after;
    }
  }

  private static final String CHANGES =
      """
      int a | 1 | @Column(formerly = "a") @Nullable Integer b | AS_IS | b=1
      @Column(formerly = "a") @Nullable Integer b | 1 | @Nullable Integer a | AS_IS | a=1
      @Char(1) String a | "x" | Optional<@Varchar(9) String> a | AS_IS | a=Optional[x]
      @Decimal(precision = 3, scale = 1) BigDecimal a | BigDecimal.ONE | @Decimal(precision = 4, scale = 2) BigDecimal a | AS_IS | a=1
      Set<String> a | Set.of("x") | List<String> a | AS_IS | a=[x]
      Instant a | Instant.MAX | @Precision(6) Instant a | AS_IS | a=+1000000000-12-31T23:59:59.999999999Z
      String a, String b | "x", "y" | String b, String a | MIGRATED | b=y, a=x
      Map<String, int[]> a, int b | Map.of("k", new int[] {1}), 2 | int b | MIGRATED | b=2
      int a | 1 | @Nullable String b, int a, OptionalLong c | MIGRATED | b=null, a=1, c=OptionalLong.empty
      byte a, float b | (byte) -1, 0.5f | long a, double b | MIGRATED | a=-1, b=0.5
      Map<Integer, List<Float>> a | Map.of(1, Arrays.asList(null, -1f)) | Map<Long, List<Double>> a | MIGRATED | a={1=[null, -1.0]}
      E a, char b, UUID c | E.B, 'x', new UUID(0, 1) | String a, String b, String c | MIGRATED | a=B, b=x, c=00000000-0000-0000-0000-000000000001
      List<E> a | List.of(E.A, E.B) | List<Reordered> a | MIGRATED | a=[A, B]
      List<E> a | List.of(E.A, E.B) | List<Lenient> a | MIGRATED | a=[OTHER, B]
      List<P> a | List.of(new P(1, 2)) | List<Q> a | MIGRATED | a=[Q[y=2]]
      @Convert(Converters.DurationMillis.class) Duration a, int b | Duration.ofNanos(1), 1 | @Convert(Converters.DurationMillis.class) Duration a | MIGRATED | a=PT0.000000001S
      int a | 1 | int a, int b | REFUSED | .b is new and NOT NULL
      long a | 1 | int a | REFUSED | .a was BIGINT NOT NULL and is now INT NOT NULL
      List<@Nullable String> a | List.of() | List<String> a | REFUSED | .a[] was STRING and is now STRING NOT NULL
      String a | "x" | @Varchar(3) String a | REFUSED | .a was STRING NOT NULL and is now VARCHAR(3)
      @Decimal(precision = 3, scale = 1) BigDecimal a | null | @Decimal(precision = 3, scale = 2) BigDecimal a | REFUSED | .a was DECIMAL(3, 1)
      Instant a | null | LocalDateTime a | REFUSED | .a was TIMESTAMP_LTZ(3)
      String a | "A" | E a | REFUSED | .a is now an enum
      Reordered a | Reordered.A | E a | REFUSED | .a has lost the constant C
      Set<E> a | Set.of() | Set<Lenient> a | REFUSED | .a[] has lost the constant A
      List<String> a | List.of() | Set<String> a | REFUSED | .a is now a Set
      Map<P, String> a | Map.of() | Map<Q, String> a | REFUSED | .a.key.x was dropped from a key
      P a | null | List<P> a | REFUSED | another kind of type
      """;

  private static final List<Change> ALL =
      CHANGES
          .lines()
          .map(line -> line.split(" \\| ", -1))
          .map(c -> new Change(c[0], c[1], c[2], Outcome.valueOf(c[3]), c[4]))
          .toList();

  private static Compiled before;
  private static Compiled after;

  @BeforeAll
  static void compile() {
    before =
        compile(
            change ->
                "("
                    + change.before()
                    + ") { static Object row = new $("
                    + change.values()
                    + "); }");
    after = compile(change -> "(" + change.after() + ") {}");
  }

  private static Compiled compile(Function<Change, String> record) {
    StringBuilder text =
        new StringBuilder(
            """
            @NullMarked class All {
              enum E { A, B } enum Reordered { C, B, A } enum Lenient { B, @Fallback OTHER }
              record P(int x, int y) {} record Q(long y) {}
            """);
    for (int i = 0; i < ALL.size(); i++) {
      text.append(
              "@FlinkTable(formats = Format.PROTOBUF) record $"
                  .concat(record.apply(ALL.get(i)))
                  .replace("$", "R" + i))
          .append('\n');
    }
    return Javac.clean(Source.of("state.All", text + "}"));
  }

  static List<Change> changes() {
    return ALL;
  }

  private static SavedRows saved(int index) throws Exception {
    TableDefinition<Object> table = before.table("state.All_R" + index);
    var row = table.recordClass().getDeclaredField("row");
    row.setAccessible(true);
    return SavedRows.of(
        SavedRows.serializer(table), Arrays.asList(row.get(null), null, row.get(null)));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void storedRowsKeepTheirMeaningOrAreRefused(Change change) throws Exception {
    int index = ALL.indexOf(change);
    SavedRows saved = saved(index);
    TableDefinition<Object> table = after.table("state.All_R" + index);

    if (change.outcome() == Outcome.REFUSED) {
      assertThatThrownBy(() -> saved.resolve(table))
          .hasMessageContainingAll("R" + index + ".", change.result());
      assertThatThrownBy(() -> saved.restore(after.loader())).hasMessageContaining(change.result());
    } else {
      String row = "R" + index + "[" + change.result() + "]";
      assertThat(saved.resolve(table).isCompatibleAsIs())
          .isEqualTo(change.outcome() == Outcome.AS_IS);
      assertThat(saved.resolve(table).isCompatibleAfterMigration())
          .isEqualTo(change.outcome() == Outcome.MIGRATED);
      assertThat(saved.restore(after.loader()))
          .map(String::valueOf)
          .containsExactly(row, "null", row);
    }
  }

  @Test
  void anotherRecordOrAMissingOneIsRefusedByName() throws Exception {
    SavedRows saved = saved(0);

    assertThatThrownBy(() -> saved.resolve(after.table("state.All_R1")))
        .hasMessageContaining("rows of state.All$R0, and not of state.All$R1");
    assertThatThrownBy(() -> saved.restore(getClass().getClassLoader()))
        .hasMessageContaining("state.All$R0, which is not a @FlinkTable record of this job");
  }
}
