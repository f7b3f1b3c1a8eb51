package dev.flinktable.processor.analysis;

import dev.flinktable.annotations.foreign.Encoded;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.mirror.Mark;
import dev.flinktable.processor.mirror.TypeUse;
import dev.flinktable.runtime.internal.model.Domain;
import dev.flinktable.runtime.internal.model.Kind;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.protobuf.ProtoType;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Encoded}, and holds each encoding against the type that it stands on. */
final class Encodings {
  private static final Set<Encoding> OF_INTEGERS = EnumSet.range(Encoding.SINT, Encoding.FIXED64);

  private Encodings() {}

  /** Those at the use of a type, and those on its declaration. */
  static Set<Encoding> read(TypeUse use, Marks marks) {
    Optional<Mark> declared =
        use.kind() == TypeKind.DECLARED
            ? Mark.find(Mark.on(use.element()), Encoded.class)
            : Optional.empty();
    return Stream.concat(marks.take(Encoded.class).stream(), declared.stream())
        .flatMap(mark -> mark.strings("value").stream())
        .map(Encoding::valueOf)
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Encoding.class)));
  }

  static void check(TypeUse use, Type type, TypePath path) {
    List<Encoding> integers =
        type.encodings().stream().filter(OF_INTEGERS::contains).sorted().toList();
    if (integers.size() > 1) {
      throw new Mistake(Problem.CONFLICTING_ANNOTATIONS, integers.get(0), integers.get(1));
    }
    for (Encoding encoding : new TreeSet<>(type.encodings())) {
      String home = homeIfMisplaced(encoding, type, path);
      if (home != null) {
        throw new Mistake(Problem.MISPLACED_ANNOTATION, "@Encoded(" + encoding + ")", use, home);
      }
    }
  }

  private static @Nullable String homeIfMisplaced(Encoding encoding, Type type, TypePath path) {
    Kind kind = type instanceof Scalar scalar ? scalar.kind() : null;
    return switch (encoding) {
      case SINT, SFIXED -> unless(kind != null && kind.isInteger(), "an integer");
      case UINT32, UINT64, FIXED32, FIXED64 -> unless(kind == Kind.BIGINT, "a long");
      case WRAPPER ->
          unless(
              type.nullable() && type instanceof Scalar scalar && !ProtoType.of(scalar).isMessage(),
              "a nullable number, boolean, String or byte[]");
      case NATIVE_MAP -> unless(type instanceof MapOf, "a Map");
      case PROTO2 -> unless(path.steps().isEmpty(), "the table's record");
      case ENUM ->
          unless(
              type instanceof Scalar scalar && scalar.domain() instanceof Domain.Symbols,
              "an enum");
      case UNION ->
          unless(
              !path.steps().isEmpty()
                  && type instanceof Row row
                  && row.fields().stream().allMatch(field -> field.type().nullable()),
              "a nested record whose components are all nullable");
      case OMIT_NULL, NULL_LAST -> unless(type.nullable(), "a nullable type");
      case FIXED_DECIMAL -> unless(kind == Kind.DECIMAL, "a BigDecimal");
    };
  }

  private static @Nullable String unless(boolean fits, String home) {
    return fits ? null : home;
  }
}
