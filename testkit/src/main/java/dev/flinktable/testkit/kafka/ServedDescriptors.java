package dev.flinktable.testkit.kafka;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns protoc's descriptor into what the registry serves: the file is named "default", Confluent's
 * options need no import, and types are named as the text names them.
 */
final class ServedDescriptors {
  private static final String META = "confluent/meta.proto";
  private static final String FILE = "registered.proto";
  private static final Map<List<Object>, FileDescriptorProto> COMPILED = new ConcurrentHashMap<>();

  private ServedDescriptors() {}

  static FileDescriptorProto of(String text, Map<String, String> imports) {
    return COMPILED.computeIfAbsent(List.of(text, imports), key -> compile(text, imports));
  }

  private static FileDescriptorProto compile(String text, Map<String, String> imports) {
    Path root = Scratch.directory();
    imports.forEach((name, imported) -> write(root.resolve(name), imported));
    write(root.resolve(FILE), text);
    FileDescriptorProto.Builder file =
        Protoc.compile(root, FILE).file(FILE).toProto().toBuilder().setName("default");
    List<String> dependencies = file.getDependencyList().stream().filter(text::contains).toList();
    file.clearDependency().addAllDependency(dependencies);
    file.getMessageTypeBuilderList().forEach(message -> spellAsWritten(message, text));
    return file.build();
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text.contains(META) ? text : text + "\nimport \"" + META + "\";\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void spellAsWritten(DescriptorProto.Builder message, String text) {
    for (FieldDescriptorProto.Builder field : message.getFieldBuilderList()) {
      field.clearJsonName();
      Set<String> spellings =
          Pattern.compile(
                  "([\\w.]++)\\s+" + field.getName() + "\\s*=\\s*" + field.getNumber() + "\\b")
              .matcher(text)
              .results()
              .map(found -> found.group(1))
              .filter(
                  written ->
                      field.getTypeName().endsWith("." + written)
                          || field.getTypeName().equals(written))
              .collect(Collectors.toSet());
      if (spellings.size() == 1) {
        field.setTypeName(spellings.iterator().next());
      }
    }
    message.getNestedTypeBuilderList().forEach(nested -> spellAsWritten(nested, text));
  }
}
