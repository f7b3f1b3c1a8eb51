package dev.flinktable.testkit;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.Kind;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes the source of one random record. */
final class RandomRecords {
  private static final int MAX_DEPTH = 3;
  private static final List<String> NAMES =
      List.of(
          "id",
          "value",
          "key",
          "unitPrice",
          "created_at",
          "order",
          "select",
          "message",
          "optional",
          "in",
          "out",
          "row",
          "index",
          "a1",
          "tags",
          "state");

  private static final List<Kind> NUMBERS = List.copyOf(EnumSet.range(Kind.BOOLEAN, Kind.DOUBLE));

  /** A Java type, with the place where an annotation on it goes, and its Flink type. */
  private record Typed(String before, String after, Type type) {
    Typed(String java, Type type) {
      this("", java, type);
    }

    String java() {
      return before + after;
    }
  }

  private final int seed;
  private final Random random;
  private final List<Format> formats;
  private final boolean nullMarked;
  private final List<String> declarations = new ArrayList<>();

  RandomRecords(int seed, List<Format> formats) {
    this.seed = seed;
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.formats = formats.isEmpty() ? List.of(Format.PROTOBUF, Format.JSON) : formats;
    this.nullMarked = random.nextBoolean();
  }

  RandomTable table() {
    String name = "Table" + seed;
    Typed row = components(3 + random.nextInt(6), 0);
    String source =
        (nullMarked ? "@NullMarked\n" : "")
            + formats.stream()
                .map(format -> "Format." + format)
                .collect(Collectors.joining(", ", "@FlinkTable(formats = {", "})\n"))
            + ("public record " + name + row.java() + " {\n")
            + "  public enum Colour { RED, GREEN, DARK_BLUE }\n"
            + String.join("", declarations)
            + "}\n";
    return new RandomTable("random." + name, Source.of("random." + name, source), (Row) row.type());
  }

  private Typed components(int count, int depth) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    List<Field> fields = new ArrayList<>();
    StringJoiner java = new StringJoiner(",\n    ", "(\n    ", ")");
    for (String name : names.subList(0, count)) {
      Typed typed = random.nextInt(6) == 0 ? primitive() : reference(depth);
      fields.add(Field.of(name, typed.type()));
      java.add(typed.java() + " " + name);
    }
    return new Typed(java.toString(), Row.of(fields));
  }

  private Typed reference(int depth) {
    Typed typed = depth < MAX_DEPTH && random.nextInt(5) < 2 ? composite(depth + 1) : scalar();
    if (random.nextInt(10) == 0) {
      return new Typed("Optional<" + typed.java() + ">", typed.type().withNullable(true));
    }
    return withNullable(typed, random.nextInt(3) == 0);
  }

  private Typed withNullable(Typed typed, boolean nullable) {
    String mark = nullable != nullMarked ? "" : nullable ? " @Nullable " : " @NonNull ";
    return new Typed(
        (typed.before() + mark).stripLeading(), typed.after(), typed.type().withNullable(nullable));
  }

  private Typed composite(int depth) {
    return switch (random.nextInt(9)) {
      case 0, 1 -> record(depth);
      case 2 -> sequence("List<%s>", reference(depth));
      case 3 -> sequence(random.nextBoolean() ? "List<%s>" : "Collection<%s>", reference(depth));
      case 4 -> sequence("Set<%s>", key(depth));
      case 5 ->
          array(random.nextBoolean() ? primitive() : withNullable(scalar(), random.nextBoolean()));
      case 6 -> {
        Typed element = key(depth);
        yield new Typed(
            "@Multiset Map<" + element.java() + ", Integer>", MapOf.multiset(element.type()));
      }
      default -> {
        Typed key =
            random.nextBoolean()
                ? withNullable(new Typed("String", Scalar.STRING), random.nextInt(4) == 0)
                : key(depth);
        Typed value = reference(depth);
        yield new Typed(
            "Map<" + key.java() + ", " + value.java() + ">", MapOf.of(key.type(), value.type()));
      }
    };
  }

  private Typed key(int depth) {
    return withNullable(
        random.nextInt(6) == 0 ? record(MAX_DEPTH + depth) : scalar(), random.nextInt(4) == 0);
  }

  private Typed record(int depth) {
    Typed row = components(1 + random.nextInt(4), depth);
    String name = "Part" + declarations.size();
    declarations.add("  public record " + name + row.java() + " {}\n");
    return new Typed(name, row.type());
  }

  private static Typed sequence(String form, Typed element) {
    return new Typed(form.replace("%s", element.java()), ArrayOf.of(element.type()));
  }

  private static Typed array(Typed element) {
    if (element.java().equals("byte")) {
      return new Typed("byte", "[]", Scalar.BYTES);
    }
    // An annotation on an array of arrays goes before the first brackets, so keep to lists there.
    return element.after().equals("[]")
        ? sequence("List<%s>", element)
        : new Typed(element.java(), "[]", ArrayOf.of(element.type()));
  }

  private Typed primitive() {
    return number(List.of("boolean", "byte", "short", "int", "long", "float", "double"));
  }

  /** Takes the Java names of those kinds, in their order. */
  private Typed number(List<String> names) {
    int which = random.nextInt(names.size());
    return new Typed(names.get(which), Scalar.of(NUMBERS.get(which)));
  }

  private Typed scalar() {
    int size = 1 + random.nextInt(Scalar.MAX_DECIMAL_PRECISION);
    int scale = random.nextInt(size + 1);
    boolean hasJson = formats.contains(Format.JSON);
    boolean hasAvro = formats.contains(Format.AVRO);
    return switch (random.nextInt(24)) {
      case 0, 1, 2 -> new Typed("String", Scalar.STRING);
      case 3 -> new Typed("@Varchar(" + size + ") String", Scalar.of(Kind.VARCHAR, size));
      case 4 -> new Typed("@Char(" + size + ") String", Scalar.of(Kind.CHAR, size));
      case 5 -> new Typed("byte", "[]", Scalar.BYTES);
      case 6 -> new Typed("@Varbinary(" + size + ") byte", "[]", Scalar.of(Kind.VARBINARY, size));
      case 7 -> new Typed("@Binary(" + size + ") byte", "[]", Scalar.of(Kind.BINARY, size));
      case 8, 9 ->
          new Typed(
              "@Decimal(precision = " + size + ", scale = " + scale + ") BigDecimal",
              Scalar.decimal(size, scale));
      case 10 -> new Typed("BigInteger", Scalar.decimal(Scalar.MAX_DECIMAL_PRECISION, 0));
      case 11 -> new Typed("LocalDate", Scalar.of(Kind.DATE));
      case 12 -> time("LocalTime", Kind.TIME, hasJson || hasAvro ? 3 : 9);
      case 13 -> time("LocalDateTime", Kind.TIMESTAMP, hasJson ? 3 : hasAvro ? 6 : 9);
      case 14 -> time("Instant", Kind.TIMESTAMP_LTZ, hasJson ? 3 : hasAvro ? 6 : 9);
      case 15 -> new Typed("Colour", Scalar.STRING);
      case 16 -> new Typed("UUID", Scalar.STRING);
      case 17 -> new Typed("Character", Scalar.of(Kind.CHAR, 1));
      case 18 ->
          new Typed("@Convert(Converters.DurationMillis.class) Duration", Scalar.of(Kind.BIGINT));
      default -> number(List.of("Boolean", "Byte", "Short", "Integer", "Long", "Float", "Double"));
    };
  }

  private Typed time(String java, Kind kind, int highest) {
    int precision = random.nextBoolean() ? 3 : random.nextInt(highest + 1);
    return new Typed(
        (precision == 3 ? "" : "@Precision(" + precision + ") ") + java,
        Scalar.of(kind, precision));
  }
}
