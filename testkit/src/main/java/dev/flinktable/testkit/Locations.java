package dev.flinktable.testkit;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Finds things on disk from the classes that the tests run with. */
public final class Locations {
  private Locations() {}

  /** The jar or directory that a class comes from. */
  public static Path of(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The root of the checkout. */
  public static Path project() {
    return of(Locations.class).resolve("../../..").normalize();
  }
}
