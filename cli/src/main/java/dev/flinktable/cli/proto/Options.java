package dev.flinktable.cli.proto;

import com.google.protobuf.DescriptorProtos.UninterpretedOption;
import com.google.protobuf.UnknownFieldSet;
import com.squareup.wire.schema.internal.parser.OptionElement;
import dev.flinktable.schema.reader.SchemaException;
import dev.flinktable.schema.reader.protobuf.Meta;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The options of one declaration. Confluent's is known by its name, so it needs no import. */
final class Options {
  private static final Pattern META =
      Pattern.compile("\\.?confluent\\.(field|message|enum|enum_value)_meta");
  private static final Set<String> UNDERSTOOD = Set.of("allow_alias", "map_entry", "packed");

  private final List<OptionElement> options;
  private final String place;
  private final Map<String, String> params = new LinkedHashMap<>();
  private final List<String> tags = new ArrayList<>();
  private String doc;

  /** Takes the comment in the source, which Confluent's {@code doc} replaces. */
  Options(List<OptionElement> options, String comment, String place) {
    this.options = options;
    this.place = place;
    this.doc = comment.strip();
    options.stream()
        .filter(Options::isMeta)
        .forEach(option -> entries(option.getValue()).forEach(this::take));
  }

  UnknownFieldSet meta() {
    return new Meta(doc, params, tags).toOptions();
  }

  Optional<Boolean> flag(String name) {
    return options.stream()
        .filter(option -> !option.isParenthesized() && option.getName().equals(name))
        .map(option -> "true".equals(option.getValue()))
        .findFirst();
  }

  /** The rest, by name alone. */
  List<UninterpretedOption> others() {
    return options.stream()
        .filter(option -> !isMeta(option) && !UNDERSTOOD.contains(option.getName()))
        .map(option -> named(option.getName(), option.isParenthesized()))
        .toList();
  }

  static UninterpretedOption named(String name, boolean isExtension) {
    UninterpretedOption.Builder option = UninterpretedOption.newBuilder();
    option.addNameBuilder().setNamePart(name).setIsExtension(isExtension);
    return option.build();
  }

  private static boolean isMeta(OptionElement option) {
    return option.isParenthesized() && META.matcher(option.getName()).matches();
  }

  private void take(Object key, Object value) {
    switch (String.valueOf(key)) {
      case "doc" -> doc = text(value);
      case "tags" -> each(value).forEach(tag -> tags.add(text(tag)));
      case "params" ->
          each(value).stream()
              .map(this::entries)
              .forEach(param -> params.put(text(param.get("key")), text(param.get("value"))));
      default -> throw malformed("it has no field " + key);
    }
  }

  private Map<?, ?> entries(Object value) {
    if (value instanceof OptionElement part) {
      return Map.of(part.getName(), part.getValue());
    }
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw malformed("expected { ... }, but found " + value);
  }

  private static List<?> each(Object value) {
    return value instanceof List<?> list ? list : List.of(value);
  }

  private String text(@Nullable Object value) {
    Object plain =
        value instanceof OptionElement.OptionPrimitive primitive ? primitive.getValue() : value;
    if (plain == null || plain instanceof String) {
      return Objects.toString(plain, "");
    }
    throw malformed("expected a string, but found " + plain);
  }

  private SchemaException malformed(String reason) {
    return new SchemaException(place, "Confluent's option is malformed: " + reason);
  }
}
