package dev.flinktable.processor.mirror;

import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A type where it is written, with its annotations, and with type variables replaced.
 *
 * @param name the type without annotations. For {@code ? extends T}, it and the mirror are T's
 * @param parts an array's component, or the type arguments
 * @param nullMarked whether it is written in JSpecify's scope
 * @param within the records and converters whose declarations led here, outermost first
 */
public record TypeUse(
    TypeMirror mirror,
    TypeName name,
    boolean isBound,
    List<TypeUse> parts,
    List<Mark> marks,
    boolean nullMarked,
    List<TypeElement> within) {
  public TypeKind kind() {
    return mirror.getKind();
  }

  /** The class of a declared type. */
  public TypeElement element() {
    return (TypeElement) ((DeclaredType) mirror).asElement();
  }

  /** The class's qualified name, a primitive's keyword, or else nothing. */
  public String rawName() {
    return kind() == TypeKind.DECLARED
        ? element().getQualifiedName().toString()
        : kind().isPrimitive() ? name.toString() : "";
  }

  /** The name as a type argument has it. */
  TypeName argumentName() {
    return isBound ? WildcardTypeName.subtypeOf(name) : name;
  }

  public TypeUse withMarks(List<Mark> other) {
    return new TypeUse(mirror, name, isBound, parts, other, nullMarked, within);
  }

  public TypeUse plusMarks(List<Mark> more) {
    return withMarks(Stream.concat(marks.stream(), more.stream()).distinct().toList());
  }

  public TypeUse withParts(List<TypeUse> other) {
    return new TypeUse(mirror, name, isBound, other, marks, nullMarked, within);
  }

  /** As a message shows it, without packages. */
  @Override
  public String toString() {
    return name.toString().replaceAll("\\b(?:\\p{Ll}[\\p{L}\\d_]*\\.)+", "");
  }
}
