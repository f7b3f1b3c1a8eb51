package dev.flinktable.benchmarks.rows;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Seeded values that are the same on every JVM. No two rows share a string. */
final class Dice {
  private static final String CODE = "ABCDEFGHJKLMNPQRSTUVWXYZ0123456789";
  private static final String ESCAPED = "\n\n\n\"\"\"\t\\";
  private static final Instant FIRST = Instant.parse("2025-01-01T00:00:00Z");

  private final Random random;

  Dice(long seed) {
    this.random = new Random(seed);
  }

  boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  <T> T oneOf(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Null in three cases of ten. */
  <T> @Nullable T orNull(T value) {
    return random.nextInt(10) < 3 ? null : value;
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  long between(long least, long most) {
    return least + Math.floorMod(random.nextLong(), most - least + 1);
  }

  /** A number whose length is what varies evenly, so that no branch on it can be predicted. */
  long magnitude(int mostBits) {
    return random.nextLong() >>> (Long.SIZE - between(1, mostBits));
  }

  double real(double least, double most) {
    return least + random.nextDouble() * (most - least);
  }

  double price() {
    return between(50, 50_000) / 100.0;
  }

  Instant instant() {
    return FIRST.plusMillis(between(0L, Duration.ofDays(365).toMillis()));
  }

  <T> List<T> list(int fewest, int most, Supplier<T> element) {
    return List.copyOf(Stream.generate(element).limit(between(fewest, most)).toList());
  }

  String code(int length) {
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < length; i++) {
      code.append(CODE.charAt(random.nextInt(CODE.length())));
    }
    return code.toString();
  }

  String ascii(int shortest, int longest) {
    return words(Script.ASCII, between(shortest, longest));
  }

  String words(Script script, int codePoints) {
    return text(script, codePoints, false);
  }

  /** Words, with a character that JSON escapes at about every fortieth place. */
  String prose(Script script, int codePoints) {
    return text(script, codePoints, true);
  }

  private String text(Script script, int codePoints, boolean escapes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < codePoints; i++) {
      if (escapes && oneIn(40)) {
        text.append(ESCAPED.charAt(random.nextInt(ESCAPED.length())));
      } else {
        text.appendCodePoint(oneIn(7) ? ' ' : script.letter(random));
      }
    }
    return text.toString();
  }
}
