package dev.flinktable.cli.input;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The file that the user named, and the directories where those that it refers to may be. */
public final class SchemaFiles {
  private static final String STANDARD_INPUT = "<stdin>";

  private final TextFile main;
  private final String stem;
  private final List<Path> directories;
  private final Charset charset;

  private SchemaFiles(TextFile main, String stem, List<Path> directories, Charset charset) {
    this.main = main;
    this.stem = stem;
    this.directories = directories;
    this.charset = charset;
  }

  /** Reads a file, or for {@code -} the stream. */
  public static SchemaFiles open(
      String name, InputStream in, List<Path> importPath, Charset charset) {
    for (Path directory : importPath) {
      if (!Files.isDirectory(directory)) {
        throw new Failure(directory.toString(), "this part of the import path is no directory");
      }
    }
    List<Path> directories = new ArrayList<>(importPath);
    if (name.equals("-")) {
      directories.add(Path.of(""));
      return new SchemaFiles(TextFile.read(STANDARD_INPUT, in, charset), "", directories, charset);
    }
    Path file = path(name).orElseThrow(() -> new Failure(name, "this is no valid path"));
    directories.addAll(List.of(file.resolveSibling(""), Path.of("")));
    String stem = String.valueOf(file.getFileName()).replaceFirst("(\\.schema)?\\.\\w+$", "");
    return new SchemaFiles(TextFile.read(file, charset), stem, directories, charset);
  }

  public TextFile main() {
    return main;
  }

  /** The main file's name without its endings. Empty for standard input. */
  public String stem() {
    return stem;
  }

  /** Finds a file by a relative path. An absolute one, which may name another host, finds none. */
  public Optional<TextFile> find(String name) {
    return path(name).filter(relative -> relative.getRoot() == null).stream()
        .flatMap(relative -> directories.stream().map(directory -> directory.resolve(relative)))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file -> TextFile.read(file, charset));
  }

  private static Optional<Path> path(String name) {
    try {
      return Optional.of(Path.of(name));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
