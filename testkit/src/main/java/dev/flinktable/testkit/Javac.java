package dev.flinktable.testkit;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Compiles sources in this JVM, with all of javac's lint and the processor on the tests' class
 * path.
 */
public final class Javac {
  private final List<String> options = new ArrayList<>();
  private final List<Path> libraries = new ArrayList<>();
  private final List<Processor> otherProcessors = new ArrayList<>();

  public Javac() {}

  /** Compiles with no further settings, and fails on any error or warning. */
  public static Compiled clean(Source... sources) {
    return new Javac().compile(sources).requireClean();
  }

  public Javac options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  public Javac schemaDir(Path directory) {
    return options("-Aflinktable.schemaDir=" + directory);
  }

  /** Adds classes that were compiled before. */
  public Javac library(Path classes) {
    libraries.add(classes);
    return this;
  }

  public Javac processor(Processor other) {
    otherProcessors.add(other);
    return this;
  }

  public Compiled compile(Source... sources) {
    return compile(List.of(sources));
  }

  public Compiled compile(List<Source> sources) {
    Path work = Scratch.directory();
    List<Path> files =
        sources.stream()
            .map(
                source ->
                    Scratch.write(work.resolve("sources").resolve(source.path()), source.text()))
            .toList();
    Path classes = Scratch.directory();
    List<String> arguments =
        new ArrayList<>(
            List.of("-Xlint:all,-processing,-path", "-d", classes.toString(), "-cp", classPath()));
    arguments.addAll(options);
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              null,
              manager,
              diagnostics,
              arguments,
              null,
              manager.getJavaFileObjectsFromPaths(files));
      task.setProcessors(Stream.concat(otherProcessors.stream(), Stream.of(flinktable())).toList());
      boolean succeeded = task.call();
      return new Compiled(
          succeeded,
          diagnostics.getDiagnostics().stream().map(Compiled.Message::of).toList(),
          classes,
          libraries);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String classPath() {
    return Stream.concat(
            libraries.stream().map(Path::toString),
            Stream.of(System.getProperty("java.class.path")))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static Processor flinktable() {
    return ServiceLoader.load(Processor.class).stream()
        .filter(provider -> provider.type().getName().startsWith("dev.flinktable."))
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException("flinktable-processor must be a test dependency"))
        .get();
  }
}
