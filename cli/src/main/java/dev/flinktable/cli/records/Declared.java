package dev.flinktable.cli.records;

import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.Domain;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record or an enum to declare. Equal ones are declared once. */
sealed interface Declared {
  Heading heading();

  /**
   * What stands above the body.
   *
   * @param name the one it should have, unless that is taken
   * @param named whether the schema gave the name, which then goes before one that is made up
   * @param paragraphs of the Javadoc
   */
  record Heading(String name, boolean named, List<String> paragraphs) {}

  /**
   * The use of a type.
   *
   * @param declared for a row or an enum
   * @param arguments for a collection
   */
  record Use(Type type, @Nullable Declared declared, List<Use> arguments) {
    Stream<Declared> mentions() {
      return Stream.concat(Stream.ofNullable(declared), arguments.stream().flatMap(Use::mentions));
    }
  }

  /** A column, and its name in Java. */
  record Component(String name, Field column, Use use) {}

  /** A row. */
  record RecordType(Heading heading, List<Component> components, Set<Encoding> encodings)
      implements Declared {}

  /** An enum, with its symbols' comments. */
  record EnumType(Heading heading, Domain.Symbols symbols, Map<String, String> comments)
      implements Declared {}
}
