package dev.flinktable.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.annotations.Format;
import dev.flinktable.flink.tables.Topics;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.testkit.Command;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import dev.flinktable.testkit.kafka.FakeRegistry;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The jar for Flink's {@code lib}, in a JVM that has only what a cluster would: Flink, its SQL
 * connector for Kafka, that jar, and records that know nothing of Flink.
 */
class SqlJarIT {
  private static final Pattern FLINK =
      Pattern.compile(
          "(flink-(?!connector-kafka|avro|test)|commons-|slf4j-api|kryo|minlog|objenesis|reflectasm|snakeyaml-engine|javassist|icu4j).*(?<!-tests)\\.jar");

  private static final String CLIENT =
      """
      public class Client {
        public static void main(String[] files) throws Exception {
          var tables = org.apache.flink.table.api.TableEnvironment.create(org.apache.flink.table.api.EnvironmentSettings.inStreamingMode());
          tables.getConfig().set("parallelism.default", "2");
          for (String file : files) {
            tables.executeSql(java.nio.file.Files.readString(java.nio.file.Path.of(file))).await();
          }
          System.exit(0);
        }
      }""";

  @TempDir Path directory;

  @Test
  void sqlRunsWithTheOneJar() {
    Compiled user =
        Javac.clean(
            Source.of("Client", CLIENT),
            Source.of(
                "shop.Sale",
                "@FlinkTable(formats = {Format.PROTOBUF, Format.JSON, Format.AVRO}) public record Sale(@PrimaryKey long id, @Decimal(precision = 5, scale = 2) BigDecimal total, Instant soldAt) {}"));
    TableDefinition<Object> table = user.table("shop.Sale");
    List<Format> formats = List.of(Format.PROTOBUF, Format.JSON, Format.AVRO);
    String merged = Topics.create(1);
    List<Object> rows = new ArrayList<>();
    List<String> statements = new ArrayList<>();
    try (FakeRegistry registry = FakeRegistry.start()) {
      for (Format format : formats) {
        String topic = Topics.create(1);
        Object row =
            user.record("shop.Sale", (long) rows.size(), new BigDecimal("1.50"), Instant.EPOCH);
        rows.add(row);
        Topics.send(topic, Topics.serde(table, format, registry, false), List.of(row));
        statements.add(
            KafkaTable.of(table, format, topic)
                .withRegistry(registry.url())
                .withName("from_" + format)
                .createTable(Topics.bounded()));
      }
      statements.add(
          KafkaTable.of(table, Format.PROTOBUF, merged)
              .withRegistry(registry.url())
              .createTable(Topics.bounded()));
      statements.add(
          formats.stream()
              .map(format -> "SELECT * FROM from_" + format)
              .collect(Collectors.joining(" UNION ALL ", "INSERT INTO sale ", "")));

      run(user, statements);

      assertThat(Topics.values(merged, Topics.serde(table, Format.PROTOBUF, registry, false), 3))
          .containsExactlyInAnyOrderElementsOf(rows);
    }
  }

  private void run(Compiled user, List<String> statements) {
    String classPath =
        Stream.concat(
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .filter(entry -> FLINK.matcher(new File(entry).getName()).matches()),
                Stream.of(
                    System.getProperty("sql.jar"),
                    System.getProperty("connector.jar"),
                    user.classes().toString()))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                "Client"));
    for (String statement : statements) {
      command.add(Scratch.write(directory.resolve(command.size() + ".sql"), statement).toString());
    }
    Command.run(command).requireSuccess();
  }
}
