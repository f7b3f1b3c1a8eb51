package dev.flinktable.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Shows what is generated, in {@code src/test/golden}. {@code -Dgolden.update} writes the files
 * anew.
 */
class GoldenFilesTest {
  private static final Path GOLDEN = Path.of("src/test/golden");
  private static final Compiled COMPILED =
      Javac.clean(new Source("shop/Order.java", Scratch.read(GOLDEN.resolve("Order.java"))));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OrderProtobufSerializer.java",
        "OrderJsonSerializer.java",
        "OrderKey.java",
        "OrderKeyTable.java",
        "Order.proto",
        "Order.schema.json",
        "Order.sql"
      })
  void isGeneratedAsShown(String file) {
    String generated =
        Scratch.read(
            (file.endsWith(".java") ? COMPILED.classes() : COMPILED.schemas())
                .resolve("shop")
                .resolve(file));
    if (Boolean.getBoolean("golden.update")) {
      Scratch.write(GOLDEN.resolve(file), generated);
    }

    assertThat(GOLDEN.resolve(file)).content(StandardCharsets.UTF_8).isEqualTo(generated);
  }
}
