package dev.flinktable.processor.evolution;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.flinktable.processor.FlinkTableProcessor;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A user's project: one schema directory, and the builds that keep it. */
record Project(Path directory) {
  private static final Pattern CODE = Pattern.compile("@AcceptBreak\\(\"[0-9a-f]{8}\"\\)");

  static Project create() {
    return new Project(Scratch.directory().resolve("schemas"));
  }

  static JavaFileObject file(String qualifiedName, String declaration) {
    return JavaFileObjects.forSourceString(
        qualifiedName, Source.of(qualifiedName, declaration).text());
  }

  /** The table {@code shop.Order}, with its components from line 2 on. */
  static JavaFileObject order(String components) {
    return file("shop.Order", "@FlinkTable record Order(\n" + components + ") {}");
  }

  Compilation compile(List<JavaFileObject> sources, String... options) {
    List<String> all =
        new ArrayList<>(List.of("-proc:only", "-Aflinktable.schemaDir=" + directory));
    all.addAll(List.of(options));
    return Compiler.javac()
        .withProcessors(new FlinkTableProcessor())
        .withOptions(all)
        .compile(sources);
  }

  Compilation compile(JavaFileObject source, String... options) {
    return compile(List.of(source), options);
  }

  /** Compiles, and fails on an error. */
  Project build(JavaFileObject... sources) {
    assertThat(compile(List.of(sources))).succeeded();
    return this;
  }

  Path path(String file) {
    return directory.resolve(file);
  }

  String read(String file) {
    return Scratch.read(path(file));
  }

  void edit(String file, UnaryOperator<String> change) {
    Scratch.write(path(file), change.apply(read(file)));
  }

  /** Every file's text, by its path. */
  Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    Scratch.files(directory, "")
        .forEach(
            file ->
                files.put(
                    directory.relativize(file).toString().replace('\\', '/'), Scratch.read(file)));
    return files;
  }

  /** The annotation that a refusal offers. */
  static String acceptance(Diagnostic<?> error) {
    return CODE.matcher(error.getMessage(Locale.ROOT)).results().findFirst().orElseThrow().group();
  }
}
