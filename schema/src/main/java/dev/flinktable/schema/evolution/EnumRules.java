package dev.flinktable.schema.evolution;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.internal.model.Domain;
import dev.flinktable.schema.evolution.Incompatibility.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether one enum reads every constant that another has stored. */
record EnumRules(Change change, Domain.Symbols written, Domain.Symbols read, Format format) {
  List<Incompatibility> check() {
    List<Incompatibility> found = new ArrayList<>();
    List<String> missing =
        stored(written).stream().filter(name -> !read.names().contains(name)).toList();
    String lacks =
        "lacks the stored constant"
            + (missing.size() == 1 ? " " : "s ")
            + String.join(", ", missing);
    if (!missing.isEmpty() && read.fallback() == null) {
      found.add(
          new Incompatibility(
              change.path(),
              Cause.MISSING_CONSTANT,
              lacks + ", and its enum has no @Fallback",
              false));
    } else if (change.distinct() && !read.names().containsAll(written.names())) {
      String reason =
          lacks
              + ", so two elements of a Set, or two keys of a Map, may both be read as "
              + read.fallback();
      found.add(new Incompatibility(change.path(), Cause.NO_LONGER_DISTINCT, reason, false));
    }
    if (format == Format.PROTOBUF) {
      renumbered()
          .ifPresent(
              reason ->
                  found.add(
                      new Incompatibility(
                          change.path(), Cause.OTHER_CONSTANT_NUMBER, reason, true)));
    }
    return found;
  }

  /** The declared constants, with those that only their fallback still reads. */
  static Domain.Symbols withHistory(Domain.Symbols locked, Domain.Symbols declared) {
    if (declared.fallback() == null) {
      return declared;
    }
    List<String> stored = stored(locked);
    List<Integer> storedNumbers = storedNumbers(locked);
    List<String> names =
        stored.stream().filter(name -> !declared.names().contains(name)).sorted().toList();
    List<Integer> numbers = List.of();
    if (!declared.numbers().isEmpty()) {
      // One that was only stored as text has no number but that of what it is read as.
      int ofFallback = declared.numbers().get(declared.names().indexOf(declared.fallback()));
      numbers =
          names.stream()
              .map(stored::indexOf)
              .map(
                  i ->
                      i < storedNumbers.size() ? storedNumbers.get(i) : Integer.valueOf(ofFallback))
              .toList();
    }
    return new Domain.Symbols(
        declared.names(), declared.numbers(), declared.fallback(), names, numbers);
  }

  private static List<String> stored(Domain.Symbols symbols) {
    return Stream.concat(symbols.names().stream(), symbols.droppedNames().stream()).toList();
  }

  private static List<Integer> storedNumbers(Domain.Symbols symbols) {
    return Stream.concat(symbols.numbers().stream(), symbols.droppedNumbers().stream()).toList();
  }

  private Optional<String> renumbered() {
    List<String> stored = stored(written);
    List<Integer> storedNumbers = storedNumbers(written);
    List<String> changes = new ArrayList<>();
    for (int i = 0; i < read.numbers().size() && storedNumbers.size() == stored.size(); i++) {
      String name = read.names().get(i);
      int number = read.numbers().get(i);
      int byName = stored.indexOf(name);
      int byNumber = storedNumbers.indexOf(number);
      if (byName != byNumber) {
        changes.add(
            name
                + " the Protobuf number "
                + number
                + (byName >= 0
                    ? ", but it is stored as " + storedNumbers.get(byName)
                    : ", but that is stored for " + stored.get(byNumber)));
      }
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of("gives " + String.join("; and ", changes));
  }
}
