package dev.flinktable.runtime.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One line of a table's text, with the lines nested under it. What is asked for is used up. */
final class Line {
  final int number;
  final int indent;
  final String name;
  final String keyword;
  final List<Integer> sizes = new ArrayList<>();
  final List<Line> children = new ArrayList<>();

  private final Set<String> flags = new LinkedHashSet<>();
  private final Map<String, List<String>> attributes = new LinkedHashMap<>();

  Line(String text, int number) {
    Words words = new Words(text, number);
    this.number = number;
    this.indent = text.length() - text.stripLeading().length();
    this.name = words.next();
    this.keyword = words.next();
    if (words.take('(')) {
      words.nextList().forEach(size -> sizes.add(integer(size)));
      if (!words.take(')')) {
        throw error("a bracket is not closed");
      }
    }
    while (!words.atEnd()) {
      String word = words.next();
      boolean isNew =
          words.take('=') ? attributes.put(word, words.nextList()) == null : flags.add(word);
      if (!isNew) {
        throw error("`" + word + "` is there twice");
      }
    }
  }

  boolean flag(String flag) {
    return flags.remove(flag);
  }

  List<String> list(String attribute) {
    return Objects.requireNonNullElse(attributes.remove(attribute), List.of());
  }

  Optional<String> value(String attribute) {
    List<String> values = list(attribute);
    if (values.size() > 1) {
      throw error("`" + attribute + "` takes one value");
    }
    return values.stream().findFirst();
  }

  <E extends Enum<E>> Set<E> constants(String attribute, Class<E> type) {
    return list(attribute).stream().map(word -> constant(word, type)).collect(Collectors.toSet());
  }

  <E extends Enum<E>> E constant(String word, Class<E> type) {
    try {
      return Enum.valueOf(type, word);
    } catch (IllegalArgumentException e) {
      throw unknown(word);
    }
  }

  int integer(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw error("`" + word + "` is not a number");
    }
  }

  /** Fails if the line says anything that nobody asked for. */
  void finish() {
    Optional<String> unused =
        Stream.concat(flags.stream(), attributes.keySet().stream()).findFirst();
    if (unused.isPresent()) {
      throw unknown(unused.get());
    }
  }

  TableSyntaxException unknown(String word) {
    return error("`" + word + "` has no meaning here");
  }

  TableSyntaxException error(String problem) {
    return new TableSyntaxException(number, problem);
  }
}
