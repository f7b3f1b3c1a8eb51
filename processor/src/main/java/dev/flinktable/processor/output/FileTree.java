package dev.flinktable.processor.output;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiConsumer;

/**
 * Reads and changes the files under a directory that other builds may be using at the same time.
 */
final class FileTree {
  private FileTree() {}

  /**
   * A file's text, without the byte-order mark and the line ends that a checkout or an editor gave
   * it. Bytes that are no text become U+FFFD.
   */
  static String read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    boolean isUtf16 =
        bytes.length >= 2 && Set.of("feff", "fffe").contains(HexFormat.of().formatHex(bytes, 0, 2));
    String text = new String(bytes, isUtf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
  }

  /** The files whose names end so, sorted, as far as they can be reached. */
  static List<String> paths(Path root, String suffix) {
    Set<String> paths = new TreeSet<>();
    try {
      Path start = root.toRealPath();
      Files.walkFileTree(
          start,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (file.toString().endsWith(suffix)) {
                paths.add(start.relativize(file).toString().replace(File.separatorChar, '/'));
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException goneOrClosed) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException noDirectory) {
      return List.copyOf(paths);
    }
    return List.copyOf(paths);
  }

  /**
   * Replaces each file in one step, and none until all have been written aside.
   *
   * @param failure told of the first path that fails, after which nothing more is changed
   */
  static void replace(
      Path root,
      Map<String, String> texts,
      List<String> deletions,
      BiConsumer<String, Exception> failure) {
    Map<String, Path> drafts = new LinkedHashMap<>();
    String current = "";
    try {
      for (Map.Entry<String, String> text : texts.entrySet()) {
        current = text.getKey();
        Path file = root.resolve(current);
        if (Files.isDirectory(file)) {
          throw new IOException("it is a directory");
        }
        Path draft =
            Files.createDirectories(file.getParent()).resolve("." + UUID.randomUUID() + ".tmp");
        drafts.put(current, draft);
        Files.write(
            draft, text.getValue().getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
      }
      for (Map.Entry<String, Path> draft : drafts.entrySet()) {
        current = draft.getKey();
        Files.move(draft.getValue(), root.resolve(current), StandardCopyOption.ATOMIC_MOVE);
      }
      for (String path : deletions) {
        current = path;
        Files.deleteIfExists(root.resolve(path));
      }
    } catch (IOException | InvalidPathException e) {
      failure.accept(current, e);
      drafts.values().forEach(draft -> draft.toFile().delete());
    }
  }
}
