package dev.flinktable.cli.records;

import dev.flinktable.cli.records.Declared.RecordType;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Gives each type that is nested in a table's record a name of its own. */
final class TypeNames {
  private TypeNames() {}

  /** The names, in the order of first use. */
  static Map<Declared, String> of(RecordType table, String tableName) {
    Map<Declared, String> firstUsers = new LinkedHashMap<>();
    collect(table, tableName, firstUsers);
    // Class files whose names differ only in case are one file on macOS and Windows.
    Set<String> taken = new HashSet<>(Set.of(tableName.toLowerCase(Locale.ROOT)));
    Predicate<String> claim =
        name -> JavaNames.isFreeTypeName(name) && taken.add(name.toLowerCase(Locale.ROOT));
    Map<Declared, String> names = new LinkedHashMap<>(firstUsers);
    firstUsers.keySet().stream()
        .sorted(Comparator.comparing(type -> !type.heading().named()))
        .forEach(
            type -> {
              String name = type.heading().name();
              String longer = JavaNames.type(firstUsers.get(type) + name);
              names.put(type, claim.test(name) ? name : JavaNames.unique(longer, "", claim));
            });
    return names;
  }

  private static void collect(RecordType user, String userName, Map<Declared, String> firstUsers) {
    for (Declared type :
        user.components().stream().flatMap(component -> component.use().mentions()).toList()) {
      if (firstUsers.putIfAbsent(type, userName) == null && type instanceof RecordType nested) {
        collect(nested, nested.heading().name(), firstUsers);
      }
    }
  }
}
