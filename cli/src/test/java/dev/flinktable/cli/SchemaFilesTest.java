package dev.flinktable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them, and files beyond the limits. */
class SchemaFilesTest {
  private static final List<String> SCHEMAS =
      List.of(
          "syntax = 'proto3';\n// A comment.\nmessage M {\n string a = 1 [(confluent.field_meta).doc = 'é'];\n}\n",
          "{\"title\": \"M\",\n\"required\": [\"a\"], \"properties\": {\"a\": {\"type\": \"string\", \"description\": \"é\"}}}\n",
          "{\"type\": \"record\", \"name\": \"M\",\n\"fields\": [{\"name\": \"a\", \"type\": \"string\", \"doc\": \"é\"}]}\n");

  private static final String DDL = "CREATE TABLE `m` (\n  `a` STRING NOT NULL COMMENT 'é'\n);";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAnyLineEndsWithOrWithoutAMark(Charset charset) {
    for (String schema : SCHEMAS) {
      for (String text :
          List.of(schema, "\uFEFF" + schema.replace("\n", "\r\n"), schema.replace("\n", "\r"))) {
        assertThat(Run.withInput(text.getBytes(charset), "infer", "-").result()).isEqualTo(DDL);
      }
    }
  }

  @Test
  void guessesNoCodePage() {
    byte[] latin = SCHEMAS.get(0).getBytes(StandardCharsets.ISO_8859_1);

    assertThat(Run.withInput(latin, "infer", "-").error())
        .startsWith("<stdin>:4: error: the text is not valid UTF-8");
    assertThat(Run.withInput(latin, "infer", "--charset", "windows-1252", "-").result())
        .isEqualTo(DDL);
  }

  @Test
  void saysWhyAFileIsNoSchema(@TempDir Path directory) {
    assertThat(Run.of("infer", directory.resolve("none.proto")).error())
        .endsWith("none.proto: error: the file cannot be read: it does not exist");
    assertThat(Run.of("infer", directory).error()).contains("the file cannot be read");
    assertThat(Run.withInput("", "infer", "-").error()).contains("declares no message");
    assertThat(Run.withInput(new byte[] {10, 7, 100, 101, 0}, "infer", "-").error())
        .contains("binary data");
  }

  @Test
  void boundsTheSize() {
    String padded = SCHEMAS.get(0) + " ".repeat((8 << 20) - SCHEMAS.get(0).length() - 1);

    assertThat(Run.withInput(padded, "infer", "-").result()).isEqualTo(DDL);
    assertThat(Run.withInput(padded + " ", "infer", "-").error()).endsWith("larger than 8 MiB");
  }

  @Test
  void boundsTheDepth() {
    assertThat(Run.withInput(chain(64, ""), "infer", "-").result()).startsWith("CREATE TABLE");
    assertThat(Run.withInput(chain(65, ""), "infer", "-").error())
        .endsWith("types nest more than 64 deep");
    assertThat(Run.withInput("message M {".repeat(50_000), "infer", "-").error())
        .endsWith("nest more than 100 deep");
    assertThat(Run.withInput("message M { " + "map<string,".repeat(50_000), "infer", "-").error())
        .endsWith("nest more than 100 deep");
    assertThat(Run.withInput("[".repeat(50_000), "infer", "-").error()).contains("nesting depth");
    assertThat(
            Run.withInput("{\"items\":".repeat(999) + "{}" + "}".repeat(999), "infer", "-").error())
        .endsWith("more than 64 deep");
  }

  @Test
  void boundsWhatSharedTypesMultiplyTo() {
    assertThat(Run.withInput(chain(40, "optional NEXT b = 2;"), "infer", "-").error())
        .contains("more than 100,000 types");
  }

  private static String chain(int length, String more) {
    return IntStream.range(0, length)
        .mapToObj(
            i ->
                ("message M" + i + " { optional NEXT a = 1; " + more + "}")
                    .replace("NEXT", "M" + (i + 1)))
        .collect(Collectors.joining("\n", "", "message M" + length + " {}"));
  }
}
