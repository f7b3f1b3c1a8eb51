package dev.flinktable.cli.proto;

import com.google.protobuf.DescriptorProtos;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.squareup.wire.schema.Location;
import com.squareup.wire.schema.internal.parser.ProtoFileElement;
import com.squareup.wire.schema.internal.parser.ProtoParser;
import dev.flinktable.cli.input.Failure;
import dev.flinktable.cli.input.TextFile;
import dev.flinktable.schema.protobuf.ProtoImports;
import dev.flinktable.schema.reader.ForeignSchema;
import dev.flinktable.schema.reader.protobuf.ProtoSchemaReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Protobuf file, with all that it imports. */
public final class ProtoFiles {
  private static final Pattern SYNTAX_ERROR =
      Pattern.compile("(?s)Syntax error in .*?:(\\d+:\\d+): (.*)");
  private static final Pattern GOOGLE_FILE = Pattern.compile("google(/\\w+)+\\.proto");
  private static final Pattern EDITION = Pattern.compile("(?m)^\\s*edition\\s*=\\s*[\"']");

  private final TextFile main;
  private final Function<String, Optional<TextFile>> importPath;
  private final Places places = new Places();
  private final boolean withSourceComments;

  public ProtoFiles(
      TextFile main, Function<String, Optional<TextFile>> importPath, boolean withSourceComments) {
    this.main = main;
    this.importPath = importPath;
    this.withSourceComments = withSourceComments;
  }

  /** Reads a message, or for an empty name the first. */
  public ForeignSchema read(String message) {
    List<FileDescriptorProto> files = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<TextFile> waiting = new ArrayDeque<>(List.of(main));
    while (!waiting.isEmpty()) {
      TextFile file = waiting.remove();
      ProtoFileElement parsed = parse(file);
      // Google's comments run to pages, and are about its own libraries.
      boolean isGoogles =
          String.valueOf(parsed.getPackageName()).startsWith("google.") && !files.isEmpty();
      files.add(new Descriptors(parsed, places, withSourceComments && !isGoogles).file());
      Stream.of(parsed.getImports(), parsed.getPublicImports(), parsed.getWeakImports())
          .flatMap(List::stream)
          // It is slow to parse, and is added below.
          .filter(name -> !name.equals(DescriptorProtos.getDescriptor().getName()))
          .filter(seen::add)
          .forEach(name -> waiting.add(find(name, file)));
    }
    files.add(DescriptorProtos.getDescriptor().toProto());
    List<FileDescriptorProto> imports = files.subList(1, files.size());
    return message.isEmpty()
        ? ProtoSchemaReader.read(files.get(0), imports, List.of())
        : ProtoSchemaReader.read(files.get(0), imports, message);
  }

  /** A full name as {@code file:line:column}, or just the main file. */
  public String locate(String place) {
    return places.find(place).orElse(main.name());
  }

  private TextFile find(String name, TextFile importer) {
    return importPath
        .apply(name)
        .or(() -> builtIn(name).map(text -> new TextFile(name, text)))
        .orElseThrow(
            () -> {
              long line =
                  1 + importer.text().lines().takeWhile(text -> !text.contains(name)).count();
              return new Failure(
                  importer.name() + ":" + line,
                  "the import "
                      + name
                      + " is not found; name the directory that holds it with --import-path");
            });
  }

  private static Optional<String> builtIn(String name) {
    if (!GOOGLE_FILE.matcher(name).matches()) {
      return name.matches("confluent(/\\w+)+\\.proto") ? ProtoImports.text(name) : Optional.empty();
    }
    try (InputStream in = ProtoFiles.class.getResourceAsStream("/" + name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw Failure.of(name, "read", e);
    }
  }

  private static ProtoFileElement parse(TextFile file) {
    try {
      return ProtoParser.Companion.parse(Location.get(file.name()), ProtoText.forWire(file));
    } catch (IllegalStateException | IllegalArgumentException | IndexOutOfBoundsException e) {
      if (EDITION.matcher(file.text()).find()) {
        throw new Failure(file.name(), "only proto2 and proto3 are supported, not editions", e);
      }
      Matcher error = SYNTAX_ERROR.matcher(String.valueOf(e.getMessage()));
      throw error.matches()
          ? new Failure(
              file.name() + ":" + error.group(1), "not valid Protobuf: " + error.group(2), e)
          : new Failure(file.name(), "not valid Protobuf: " + e.getMessage(), e);
    }
  }
}
