package dev.flinktable.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.tables.Purchase;
import dev.flinktable.kafka.tables.PurchaseTable;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.testkit.Command;
import dev.flinktable.testkit.Locations;
import dev.flinktable.testkit.kafka.FakeRegistry;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.kafka.common.serialization.Serde;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.Logger;

/** The jar as users get it, in a JVM of its own that has no Jackson and no Avro. */
class PackagedJarIT {
  private static final Path JAR = Locations.of(TableSerde.class);

  @Test
  void holdsNoClassOfAnotherName() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .anyMatch(name -> name.startsWith("dev/flinktable/kafka/shaded/protobuf/"))
          .allMatch(
              name -> name.startsWith("dev/flinktable/kafka/") || name.matches("META-INF/[^/]+"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3, com.google.protobuf.GeneratedMessageV3",
    "4, com.google.protobuf.GeneratedMessage"
  })
  void worksBesideTheApplicationsProtobuf(int major, String baseOfMessages) {
    Path protobuf = JAR.resolveSibling("protobuf-java-" + major + ".jar");
    String classPath =
        Stream.concat(
                Stream.of(protobuf),
                Stream.of(
                        TableSerde.class,
                        TableDefinition.class,
                        Format.class,
                        Serde.class,
                        Logger.class,
                        Application.class)
                    .map(Locations::of))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    try (FakeRegistry registry = FakeRegistry.start()) {
      String output =
          Command.run(
                  List.of(
                      java,
                      "-XX:TieredStopAtLevel=1",
                      "-cp",
                      classPath,
                      Application.class.getName(),
                      registry.url()))
              .requireSuccess();
      assertThat(output.lines()).containsSubsequence(baseOfMessages, "PROTOBUF true", "JSON true");
    }
  }

  static final class Application {
    private Application() {}

    public static void main(String[] arguments) throws ClassNotFoundException {
      System.out.println(Class.forName("com.google.protobuf.Timestamp").getSuperclass().getName());
      for (Format format : List.of(Format.PROTOBUF, Format.JSON)) {
        try (TableSerde<Purchase> serde = new TableSerde<>(PurchaseTable.INSTANCE, format)) {
          serde.configure(Map.of("schema.registry.url", arguments[0]), false);
          byte[] bytes = serde.serializer().serialize(format.name(), Purchase.sample(1));
          System.out.println(
              format
                  + " "
                  + serde
                      .deserializer()
                      .deserialize(format.name(), bytes)
                      .equals(Purchase.sample(1)));
        }
      }
    }
  }
}
