package dev.flinktable.processor.evolution;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.flinktable.processor.evolution.Project.file;
import static dev.flinktable.processor.evolution.Project.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.testing.compile.Compilation;
import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Plain;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.Source;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** What the lock remembers, and what the compiler says about a change. */
class HistoryTest {
  private final Project project = Project.create();

  private static JavaFileObject shipping(String components) {
    return file(
        "shop.Order",
        "@FlinkTable(formats = Format.PROTOBUF) record Order("
            + components
            + ") { record Place(String city) {} }");
  }

  private DescriptorProto message() {
    return Protoc.compileAlone(project.directory(), "shop/Order.proto")
        .message("shop/Order.proto")
        .toProto();
  }

  @Test
  void renamedAndDroppedColumnsKeepTheirMessagesAsTheRegistryDemands() {
    project.build(shipping("long id, Place ship, int last"));
    project.build(shipping("@Column(formerly = \"ship\") Place delivery, long id"));
    assertThat(message().getFieldList())
        .extracting("name", "number", "typeName")
        .containsExactly(tuple("delivery", 2, ".shop.Order.ship_Row"), tuple("id", 1, ""));

    project.build(shipping("long id"));
    assertThat(message().getReservedNameList())
        .containsExactlyInAnyOrder("ship", "delivery", "last");
    assertThat(message().getReservedRangeList())
        .flatMap(range -> IntStream.range(range.getStart(), range.getEnd()).boxed().toList())
        .containsExactlyInAnyOrder(2, 3);

    project.build(shipping("Place ship, long id"));
    assertThat(message().getFieldList())
        .extracting("name", "number", "typeName")
        .contains(tuple("ship", 4, ".shop.Order.ship2_Row"));
    assertThat(message().getNestedTypeList())
        .extracting("name")
        .containsExactlyInAnyOrder("ship_Row", "ship2_Row");
  }

  @Test
  void newNumbersSkipThoseThatProtobufForbids() {
    project.build(shipping("@Column(number = 18999) long id"));
    project.build(shipping("long id, String a"));
    project.build(shipping("long id, String a, @Column(number = 536870911) String b, String c"));
    assertThat(message().getFieldList())
        .extracting("number")
        .containsExactly(18_999, 20_000, 536_870_911, 1);
  }

  @Test
  void aNestedRecordHasItsOwnNumbersInEachPlace() {
    Compiled first = compile("Name home) { record Name(String first, String last) {} }");
    Compiled second =
        compile("Name home, List<Name> others) { record Name(String last, String first) {} }");
    assertThat(project.read("shop/Order.lock"))
        .containsSubsequence("home", "last STRING number=2", "others", "last STRING number=1");

    byte[] stored =
        first
            .table("shop.Order")
            .serializer(Format.PROTOBUF)
            .serialize(first.record("shop.Order", first.record("shop.Order$Name", "Ada", "Byron")));
    TableSerializer<Object> serializer = second.table("shop.Order").serializer(Format.PROTOBUF);
    Object name = second.record("shop.Order$Name", "Byron", "Ada");
    assertThat(serializer.deserialize(stored)).isEqualTo(second.record("shop.Order", name, null));
    Object both = second.record("shop.Order", name, List.of(name));
    assertThat(Plain.of(serializer.deserialize(serializer.serialize(both))))
        .isEqualTo(Plain.of(both));
  }

  private Compiled compile(String rest) {
    return new Javac()
        .schemaDir(project.directory())
        .compile(Source.of("shop.Order", "@FlinkTable record Order(" + rest))
        .requireClean();
  }

  @Test
  void aDropBesideAnAdditionAsksWhetherItWasARename() {
    project.build(order("long id, String note"));
    JavaFileObject next = order("long id,\nString remark,\nLong count");
    Compilation compilation = project.compile(next);
    assertThat(compilation).succeeded();
    assertThat(compilation).hadWarningCount(2);
    assertThat(compilation)
        .hadWarningContaining(
            "[flinktable:maybe-renamed] `remark` is new, and `note` of the same type is dropped. Was it a rename?")
        .inFile(next)
        .onLine(3);
    assertThat(compilation).hadWarningContaining("@Column(formerly = \"note\")");
    assertThat(compilation)
        .hadWarningContaining(
            "[flinktable:registry-refuses] `Order` drops the property `note`. Stored rows still read, but a registry's default check, BACKWARD, will refuse the new JSON schema.")
        .inFile(next)
        .onLine(1);
  }

  @Test
  void aSwapOfAvroColumnsIsAcceptedWithANote() {
    String head = "@FlinkTable(formats = Format.AVRO) record Order(";
    new Javac()
        .schemaDir(project.directory())
        .compile(Source.of("shop.Order", head + "String a, String b) {}"))
        .requireClean();

    Compiled swapped =
        new Javac()
            .schemaDir(project.directory())
            .options("-Werror")
            .compile(Source.of("shop.Order", head + "String b, String a) {}"))
            .requireClean();

    assertThat(swapped.notes())
        .singleElement()
        .asString()
        .contains("[flinktable:avro-needs-registry] `Order` changes the layout of its Avro bytes.");
  }

  @Test
  void aWarningThatFailsTheBuildLeavesTheLockAndCanBeSuppressed() {
    Map<String, String> before = project.build(order("String note")).files();
    JavaFileObject renamed = order("@Column(formerly = \"note\") String remark");
    Compilation compilation = project.compile(renamed, "-Werror");
    assertThat(compilation).failed();
    assertThat(compilation)
        .hadWarningContaining("`remark` renames the property `note`.")
        .inFile(renamed)
        .onLine(2);
    assertThat(project.files()).isEqualTo(before);
    assertThat(
            project.compile(
                order(
                    "@SuppressWarnings(\"flinktable:registry-refuses\") @Column(formerly = \"note\") String remark"),
                "-Werror"))
        .succeeded();
  }

  @Test
  void nullMarkedIsCaughtBothWays() {
    JavaFileObject marked =
        file("shop.Order", "@NullMarked @FlinkTable record Order(\nString note) {}");
    JavaFileObject unmarked = order("String note");
    assertThat(project.build(unmarked).compile(marked))
        .hadErrorContaining("[flinktable:now-not-null] `note`")
        .inFile(marked)
        .onLine(2);
    assertThat(Project.create().build(marked).compile(unmarked))
        .hadErrorContaining("[flinktable:changed-wire-form] `note`")
        .inFile(unmarked)
        .onLine(2);
  }

  @Test
  void aBreakInsideANestedRecordShowsAtItsComponent() {
    String order = "@FlinkTable record Order(List<Item> items) {}";
    project.build(file("shop.Order", order), file("shop.Item", "record Item(long count) {}"));
    JavaFileObject item = file("shop.Item", "record Item(\nint count) {}");
    assertThat(project.compile(List.of(file("shop.Order", order), item)))
        .hadErrorContaining("`items[].count` is stored as BIGINT")
        .inFile(item)
        .onLine(2);
  }

  @Test
  void aMistakeInOneComponentIsTheOnlyMessage() {
    project.build(
        order(
            "@PrimaryKey long id, String note, @Decimal(precision = 5, scale = 0) BigDecimal total"));
    Compilation compilation =
        project.compile(
            order("@Column(number = 2) String note, @PrimaryKey Object id, BigDecimal total"));
    assertThat(compilation).hadErrorCount(2);
    assertThat(compilation).hadWarningCount(0);
    assertThat(compilation).hadErrorContaining("[flinktable:unsupported-type] `id`");
    assertThat(compilation).hadErrorContaining("[flinktable:decimal-size] `total`");
  }

  private static JavaFileObject withFormats(String formats, String components) {
    return file(
        "shop.Order",
        "@FlinkTable(formats = {"
            + formats.replaceAll("\\w+", "Format.$0")
            + "}) record Order("
            + components
            + ") { record Place(String city) {} }");
  }

  @Test
  void aFormatCanBeAddedButNotRemoved() {
    project.build(
        withFormats(
            "JSON", "@Column(name = \"a b\") Place a, @Column(name = \"c d\") Place c, long id"));
    project.build(withFormats("JSON", "@Column(formerly = \"a b\") Place a, long id"));
    project.build(withFormats("JSON, PROTOBUF", "long id, Place a"));
    assertThat(message().getFieldList())
        .extracting("name", "number")
        .containsExactly(tuple("id", 1), tuple("a", 2));

    JavaFileObject fewer = withFormats("PROTOBUF", "long id, Place a");
    assertThat(project.compile(fewer))
        .hadErrorContaining(
            "[flinktable:removed-format] `Order` no longer has the format JSON, in which rows may be stored.")
        .inFile(fewer)
        .onLine(1);
  }

  @Test
  void aCommentIsNoPartOfTheKeysSchema() {
    String before = project.build(order("@PrimaryKey long id")).read("shop/OrderKey.proto");
    project.build(
        file(
            "shop.Order",
            "/** @param id the number */ @FlinkTable record Order(@PrimaryKey long id) {}"));
    assertThat(project.read("shop/Order.proto")).contains("the number");
    assertThat(project.read("shop/OrderKey.proto")).isEqualTo(before);
  }

  @Test
  void aCodeAcceptsOnlyItsOwnBreaksAndOnlyOnce() {
    project.build(order("long a, long b"));
    String acceptance = Project.acceptance(project.compile(order("int a, long b")).errors().get(0));
    Function<String, JavaFileObject> accepting =
        components ->
            file("shop.Order", acceptance + " @FlinkTable record Order(" + components + ") {}");
    assertThat(project.compile(accepting.apply("int a, int b"))).hadErrorCount(2);

    project.build(accepting.apply("int a, long b"));
    assertThat(project.read("shop/Order.lock"))
        .containsPattern(
            "\naccepted \\w{8} `a` is stored as BIGINT NOT NULL and would be read as INT NOT NULL");
    project.build(accepting.apply("long a, long b"));
    assertThat(project.compile(accepting.apply("int a, long b")))
        .hadErrorContaining("[flinktable:narrowed] `a`");
  }
}
