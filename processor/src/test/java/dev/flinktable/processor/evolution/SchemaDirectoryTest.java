package dev.flinktable.processor.evolution;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.flinktable.processor.evolution.Project.file;
import static dev.flinktable.processor.evolution.Project.order;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import dev.flinktable.processor.FlinkTableProcessor;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the files are kept: written, checked when frozen, and never lost or made anew. */
class SchemaDirectoryTest {
  private static final String FROZEN = "-Aflinktable.frozen=true";
  private static final String LOCK = "shop/Order.lock";
  private static final JavaFileObject ORDER = order("String first, String last");

  private final Project project = Project.create();

  @Test
  void aRefusedBuildChangesNothingNotEvenForOtherTables() {
    Map<String, String> before = project.build(ORDER).files();
    assertThat(
            project.compile(
                List.of(
                    file("shop.Ping", "@FlinkTable record Ping(long at) {}"), order("int first"))))
        .failed();
    assertThat(project.files()).isEqualTo(before);
  }

  @Test
  void aFileThatCannotBeWrittenStopsAllOthers() {
    Map<String, String> before = project.build(ORDER).files();
    Scratch.write(project.path("blocked"), "a file where a directory must be");
    Compilation compilation =
        project.compile(
            List.of(
                order("String first"),
                file("blocked.Ping", "@FlinkTable record Ping(long at) {}")));
    assertThat(compilation).hadErrorContaining("[flinktable:cannot-write]");
    assertThat(project.files()).containsAllEntriesOf(before).hasSize(before.size() + 1);
  }

  @Test
  void windowsLineEndsAndAByteOrderMarkChangeNothing() throws IOException {
    project.build(ORDER).build(order("String last, String first"));
    project
        .files()
        .keySet()
        .forEach(path -> project.edit(path, text -> "\uFEFF" + text.replace("\n", "\r\n")));
    Files.setLastModifiedTime(project.path(LOCK), FileTime.fromMillis(0));
    Map<String, String> before = project.files();
    assertThat(project.compile(order("String last, String first"), FROZEN))
        .succeededWithoutWarnings();
    assertThat(project.build(order("String last, String first")).files()).isEqualTo(before);
    assertThat(Files.getLastModifiedTime(project.path(LOCK)).toMillis()).isZero();

    Files.writeString(project.path(LOCK), project.read(LOCK).substring(1), StandardCharsets.UTF_16);
    assertThat(project.compile(order("String last, String first"), FROZEN)).succeeded();
  }

  @Test
  void frozenNeedsTheDirectory() {
    assertThat(project.compile(ORDER, FROZEN))
        .hadErrorContaining(
            "[flinktable:frozen] `Order` does not match the frozen directory "
                + project.directory()
                + ": there is no such directory.")
        .inFile(ORDER)
        .onLine(1);
    assertThat(project.directory()).doesNotExist();
  }

  @Test
  void frozenNamesEachFileThatIsOutOfDateAndWritesNone() throws IOException {
    project.build(ORDER);
    Files.delete(project.path("shop/Order.sql"));
    Scratch.write(project.path("shop/Order.avsc"), "{}");
    Map<String, String> before = project.files();
    assertThat(project.compile(order("String first, String last, Long n"), FROZEN))
        .hadErrorContaining(
            "shop/Order.lock differs, shop/Order.proto differs, shop/Order.schema.json differs, shop/Order.sql is missing, shop/Order.avsc is no longer generated.");
    assertThat(project.files()).isEqualTo(before);
  }

  @Test
  void frozenMustBeTrueOrFalseAndHaveADirectory() {
    assertThat(project.compile(ORDER, "-Aflinktable.frozen=yes"))
        .hadErrorContaining(
            "[flinktable:bad-option] The option flinktable.frozen is not valid: \"yes\" is neither true nor false.");
    assertThat(
            Compiler.javac()
                .withProcessors(new FlinkTableProcessor())
                .withOptions(FROZEN)
                .compile(ORDER))
        .hadErrorContaining("there is no directory to check");
  }

  @Test
  void filesThatAreNoLongerGeneratedGo() {
    project.build(order("@PrimaryKey long id"));
    String keyless = " @FlinkTable(formats = Format.JSON) record Order(long id) {}";
    Compilation refused = project.compile(file("shop.Order", keyless));
    assertThat(refused).hadErrorContaining("`Order` changes the primary key from (id) to none.");
    project.build(file("shop.Order", Project.acceptance(refused.errors().get(0)) + keyless));
    assertThat(project.files()).containsOnlyKeys(LOCK, "shop/Order.schema.json", "shop/Order.sql");
  }

  @Test
  void aDamagedLockIsNamedByFileAndLineAndKept() {
    project.build(ORDER).edit(LOCK, text -> text.replace("number=2", "number=1"));
    Map<String, String> before = project.files();
    assertThat(project.compile(ORDER))
        .hadErrorContaining(
            "[flinktable:damaged-lock] `Order` has a lock file that cannot be read: "
                + project.path(LOCK)
                + ":7: the number 1 is there twice.")
        .inFile(ORDER)
        .onLine(1);
    assertThat(project.files()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {LOCK, "shop/OrderKey.lock"})
  void aDeletedLockIsNotMadeAnew(String lock) throws IOException {
    JavaFileObject keyed = order("@PrimaryKey long id");
    Files.delete(project.build(keyed).path(lock));
    assertThat(project.compile(keyed))
        .hadErrorContaining(
            "[flinktable:missing-lock] `Order` has no lock file "
                + project.path(lock)
                + ", although there is ")
        .inFile(keyed)
        .onLine(1);
  }

  @Test
  void aMovedRecordMustTakeItsLockAlong() throws IOException {
    project.build(ORDER);
    JavaFileObject moved =
        file("store.Purchase", "@FlinkTable record Purchase(String last, String first) {}");
    Compilation refused = project.compile(moved);
    assertThat(refused)
        .hadErrorContaining(
            "[flinktable:lock-left-behind] `Purchase` has no lock file, and may be the table of "
                + project.path(LOCK))
        .inFile(moved)
        .onLine(1);
    assertThat(refused)
        .hadErrorContaining("move the file to " + project.path("store/Purchase.lock"));

    Files.move(
        project.path(LOCK), Files.createDirectory(project.path("store")).resolve("Purchase.lock"));
    assertThat(project.compile(moved))
        .hadWarningContaining(
            "`Purchase` changes its schema's name from shop.Order to store.Purchase.");
    assertThat(project.read("store/Purchase.proto")).contains("last = 2", "first = 1");
    assertThat(project.files().keySet()).allMatch(path -> path.startsWith("store/"));
  }

  @Test
  void compilationsThatShareTheDirectoryLeaveEachOthersFilesAlone() {
    Map<String, String> ofOrder = project.build(ORDER).files();
    Scratch.write(project.path("yarn.lock"), "not ours");
    JavaFileObject unlike = file("web.Click", "@FlinkTable record Click(long at) {}");
    project.build(unlike);
    Compilation frozen = project.compile(unlike, FROZEN, "-Werror");
    assertThat(frozen).succeededWithoutWarnings();
    assertThat(frozen)
        .hadNoteContaining(
            "[flinktable:stray-lock] This compilation cannot see the record of "
                + project.path(LOCK)
                + ".");

    String alike = " @FlinkTable record Order(long id) {}";
    String acceptance =
        Project.acceptance(project.compile(file("web.Order", alike)).errors().get(0));
    assertThat(project.build(file("web.Order", acceptance + alike)).files())
        .containsAllEntriesOf(ofOrder);
  }

  @Test
  void anIncrementalBuildSeesTheOtherRecordsOnItsClassPath() {
    String declaration = "@FlinkTable record Order(long id) {}";
    Compiled earlier =
        new Javac().schemaDir(project.directory()).compile(Source.of("shop.Order", declaration));
    new Javac()
        .schemaDir(project.directory())
        .library(earlier.classes())
        .compile(Source.of("web.Order", declaration))
        .requireClean();
    assertThat(project.files()).containsKeys(LOCK, "web/Order.lock");
  }
}
