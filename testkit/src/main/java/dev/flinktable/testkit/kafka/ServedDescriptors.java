package dev.flinktable.testkit.kafka;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.OneofOptions;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.Scratch;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns protoc's descriptor into what the registry serves: the file is named "default", Confluent's
 * options need no import, and types and labels are as the text has them.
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
    Scratch.write(file, text.contains(META) ? text : text + "\nimport \"" + META + "\";\n");
  }

  private static void spellAsWritten(DescriptorProto.Builder message, String text) {
    for (FieldDescriptorProto.Builder field : message.getFieldBuilderList()) {
      field.clearJsonName();
      if (field.getLabel() == FieldDescriptorProto.Label.LABEL_OPTIONAL
          && !field.getProto3Optional()) {
        field.clearLabel();
      }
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
    message
        .getOneofDeclBuilderList()
        .forEach(oneof -> oneof.mergeOptions(OneofOptions.getDefaultInstance()));
    message.getNestedTypeBuilderList().forEach(nested -> spellAsWritten(nested, text));
  }
}
