package dev.flinktable.testkit;

import dev.flinktable.runtime.TableDefinition;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** What a compilation said and made. */
public final class Compiled {
  /** One of the compiler's messages. The file is its simple name, or empty. */
  public record Message(Diagnostic.Kind kind, String file, long line, String text) {
    static Message of(Diagnostic<? extends JavaFileObject> diagnostic) {
      String file =
          diagnostic.getSource() == null
              ? ""
              : String.valueOf(Path.of(diagnostic.getSource().toUri()).getFileName());
      return new Message(
          diagnostic.getKind(),
          file,
          diagnostic.getLineNumber(),
          diagnostic.getMessage(Locale.ROOT));
    }

    @Override
    public String toString() {
      return file + ":" + line + ": " + text;
    }
  }

  private final boolean succeeded;
  private final List<Message> messages;
  private final Path classes;
  private final ClassLoader loader;

  Compiled(boolean succeeded, List<Message> messages, Path classes, List<Path> libraries) {
    this.succeeded = succeeded;
    this.messages = messages;
    this.classes = classes;
    this.loader =
        new URLClassLoader(
            Stream.concat(Stream.of(classes), libraries.stream())
                .map(Compiled::url)
                .toArray(URL[]::new),
            Compiled.class.getClassLoader());
  }

  /** Classes that another compiler made. */
  public static Compiled of(Path classes, Path... libraries) {
    return new Compiled(true, List.of(), classes, List.of(libraries));
  }

  private static URL url(Path path) {
    try {
      return path.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean succeeded() {
    return succeeded;
  }

  public List<Message> errors() {
    return messages.stream().filter(message -> message.kind() == Diagnostic.Kind.ERROR).toList();
  }

  public List<Message> notes() {
    return messages.stream().filter(message -> message.kind() == Diagnostic.Kind.NOTE).toList();
  }

  public List<Message> warnings() {
    return messages.stream()
        .filter(
            message ->
                message.kind() == Diagnostic.Kind.WARNING
                    || message.kind() == Diagnostic.Kind.MANDATORY_WARNING)
        .toList();
  }

  /** Fails on any error or warning. */
  public Compiled requireClean() {
    if (!succeeded || !warnings().isEmpty()) {
      throw new AssertionError(
          messages.stream()
              .map(Message::toString)
              .collect(Collectors.joining("\n", "the compiler said:\n", "")));
    }
    return this;
  }

  /** The directory of classes, resources and generated sources. */
  public Path classes() {
    return classes;
  }

  /** The root of the schema files. */
  public Path schemas() {
    return classes.resolve("META-INF/flinktable");
  }

  /** The text of a generated class. */
  public String source(String qualifiedName) {
    return Scratch.read(classes.resolve(qualifiedName.replace('.', '/') + ".java"));
  }

  public ClassLoader loader() {
    return loader;
  }

  /** The definition of a table, by its package and stem, such as {@code shop.Order}. */
  @SuppressWarnings("unchecked") // Tests hand it only rows of its own record.
  public TableDefinition<Object> table(String qualifiedStem) {
    return (TableDefinition<Object>) instance(qualifiedStem + "Table");
  }

  /** A generated class's {@code INSTANCE}. */
  public Object instance(String qualifiedName) {
    try {
      var field = loader.loadClass(qualifiedName).getField("INSTANCE");
      field.setAccessible(true);
      return field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(qualifiedName + " was not generated", e);
    }
  }

  /** Makes a record by its binary name, such as {@code shop.Order$Item}. */
  public Object record(String binaryName, @Nullable Object... components) {
    try {
      return Plain.construct(loader.loadClass(binaryName), components);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
