package dev.flinktable.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code -Aflinktable.schemaDir}. */
class SchemaDirectoryTest {
  private static final Source ORDER =
      Source.of(
          "shop.Order",
          "@FlinkTable record Order(BigInteger a, LocalDate b, LocalTime c, Instant d) {}");

  private final Path directory = Scratch.directory();

  @Test
  void holdsTheSameFilesAndAllThatProtocNeeds() {
    Compiled compiled = new Javac().schemaDir(directory).compile(ORDER).requireClean();

    for (String file : List.of("shop/Order.proto", "shop/Order.schema.json", "shop/Order.sql")) {
      assertThat(directory.resolve(file)).hasSameBinaryContentAs(compiled.schemas().resolve(file));
    }
    Protoc.compileAlone(directory, "shop/Order.proto")
        .descriptorSet()
        .getFileList()
        .forEach(file -> assertThat(directory.resolve(file.getName())).exists());
  }

  @Test
  void rewritesOnlyWhatHasChanged() throws IOException {
    FileTime longAgo = FileTime.fromMillis(0);
    new Javac().schemaDir(directory).compile(ORDER).requireClean();
    Path stale = Scratch.write(directory.resolve("shop/Order.sql"), "stale");
    for (Path file : Scratch.files(directory, "")) {
      Files.setLastModifiedTime(file, longAgo);
    }

    new Javac().schemaDir(directory).compile(ORDER).requireClean();

    assertThat(Scratch.files(directory, ""))
        .filteredOn(file -> file.toFile().lastModified() != 0)
        .containsExactly(stale);
  }

  @Test
  void staysAsItIsWhenAnyTableIsRefused() {
    Compiled compiled =
        new Javac()
            .schemaDir(directory)
            .compile(ORDER, Source.of("shop.Bad", "@FlinkTable record Bad(Object x) {}"));

    assertThat(compiled.succeeded()).isFalse();
    assertThat(directory).isEmptyDirectory();
  }
}
