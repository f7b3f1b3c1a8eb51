package dev.flinktable.benchmarks.processor;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One compilation of many tables like the order row, which stops once the processor is done. */
@SuppressWarnings("InlineFormatString") // The template would bury the code around it.
final class ProcessorRun {
  private static final int TABLES_A_PACKAGE = 20;
  private static final String TABLE =
      """
      package shop.part%d;

      import dev.flinktable.annotations.*;
      import java.math.BigDecimal;
      import java.time.Instant;
      import java.util.List;
      import org.jspecify.annotations.*;

      /**
       * An order.
       *
       * @param total what the customer pays
       */
      @NullMarked
      @FlinkTable
      public record Order%d(
          long id,
          @Varchar(12) String customerId,
          @Nullable String note,
          @Decimal(precision = 12, scale = 2) BigDecimal total,
          Instant createdAt,
          boolean paid,
          Address address,
          List<Item> items,
          List<String> tags) {
        public record Address(String street, String city, String postcode) {}

        public record Item(String sku, int quantity, double price) {}
      }
      """;

  private ProcessorRun() {}

  /** Takes the processor's jar, an empty directory and a count, and prints the nanoseconds. */
  public static void main(String[] args) throws IOException {
    System.out.println(
        compile(Path.of(args[0]), Path.of(args[1]), Integer.parseInt(args[2])).toNanos());
  }

  static Duration compile(Path jar, Path directory, int tables) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    String output = Files.createDirectories(directory.resolve("output")).toString();
    List<String> options = List.of("-proc:only", "-d", output, "-s", output);
    URL[] path = {jar.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
        StandardJavaFileManager files =
            javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              null,
              options,
              null,
              files.getJavaFileObjectsFromPaths(writeTables(directory, tables)));
      TimedProcessor processor =
          new TimedProcessor(
              () -> ServiceLoader.load(Processor.class, loader).findFirst().orElseThrow());
      task.setProcessors(List.of(processor));
      if (!task.call()) {
        throw new IllegalStateException("The tables did not compile");
      }
      return processor.spent();
    }
  }

  private static List<Path> writeTables(Path directory, int tables) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (int i = 0; i < tables; i++) {
      String source = String.format(Locale.ROOT, TABLE, i / TABLES_A_PACKAGE, i);
      sources.add(Files.writeString(directory.resolve("Order" + i + ".java"), source));
    }
    return sources;
  }
}
