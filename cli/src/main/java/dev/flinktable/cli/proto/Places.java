package dev.flinktable.cli.proto;

import com.squareup.wire.schema.Location;
import dev.flinktable.cli.input.Failure;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Where each full name is declared. */
final class Places {
  private final Map<String, Location> locations = new HashMap<>();

  /** Returns the full name. */
  String declare(String scope, String name, Location location) {
    String fullName = scope.isEmpty() ? name : scope + "." + name;
    Location first = locations.putIfAbsent(fullName, location);
    if (first != null) {
      throw new Failure(show(location), fullName + " is already declared, at " + show(first));
    }
    return fullName;
  }

  Optional<String> find(String fullName) {
    return Optional.ofNullable(locations.get(fullName)).map(Places::show);
  }

  static String show(Location location) {
    return location.getPath() + ":" + location.getLine() + ":" + location.getColumn();
  }
}
