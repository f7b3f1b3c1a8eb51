package dev.flinktable.testkit;

import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.DescriptorValidationException;
import com.google.protobuf.Descriptors.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the real protoc makes of some files. */
public final class Protoc {
  private final FileDescriptorSet set;
  private final Map<String, FileDescriptor> files = new HashMap<>();

  private Protoc(FileDescriptorSet set) throws DescriptorValidationException {
    this.set = set;
    for (FileDescriptorProto file : set.getFileList()) {
      files.put(
          file.getName(),
          FileDescriptor.buildFrom(
              file,
              file.getDependencyList().stream().map(this::file).toArray(FileDescriptor[]::new)));
    }
  }

  /**
   * Compiles files under a root, with Google's and Confluent's imports at hand, or fails with
   * protoc's words.
   */
  public static Protoc compile(Path root, String... files) {
    Path imports =
        Locations.project().resolve("schema/target/classes/dev/flinktable/schema/protobuf/imports");
    return run(List.of(root, imports), files);
  }

  /** The same, as plain {@code protoc -I root}. */
  public static Protoc compileAlone(Path root, String... files) {
    return run(List.of(root), files);
  }

  private static Protoc run(List<Path> roots, String... files) {
    Path protoc = Locations.project().resolve("testkit/target/protoc.exe");
    protoc.toFile().setExecutable(true);
    Path out = Scratch.directory().resolve("descriptors");
    List<String> words =
        new ArrayList<>(List.of(protoc.toString(), "--include_imports", "-o" + out));
    roots.forEach(root -> words.add("-I" + root));
    words.addAll(List.of(files));
    Command.run(words).requireSuccess();
    try {
      return new Protoc(FileDescriptorSet.parseFrom(Files.readAllBytes(out)));
    } catch (IOException | DescriptorValidationException e) {
      throw new AssertionError("protobuf-java refuses what protoc made", e);
    }
  }

  /** All files, each after those that it imports. */
  public FileDescriptorSet descriptorSet() {
    return set;
  }

  public FileDescriptor file(String path) {
    return Objects.requireNonNull(files.get(path), path);
  }

  /** A file's first message. */
  public Descriptor message(String path) {
    return file(path).getMessageTypes().get(0);
  }
}
