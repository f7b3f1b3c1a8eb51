package dev.flinktable.processor.analysis;

import com.palantir.javapoet.ClassName;
import dev.flinktable.annotations.Converter;
import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.mirror.Mark;
import dev.flinktable.processor.mirror.Mirrors;
import dev.flinktable.processor.mirror.TypeUse;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * A class that {@code @Convert} names.
 *
 * @param from the type in the record
 * @param to the type that is stored, with the annotations that the converter writes on it
 */
record ConverterClass(ClassName name, TypeUse from, TypeUse to) {
  static ConverterClass read(Mark convert, TypeUse use, Mirrors mirrors, Reach reach) {
    String name = convert.string("value").orElse(Mark.UNRESOLVED);
    TypeElement converter =
        mirrors
            .find(name, use.within().get(use.within().size() - 1))
            .orElseThrow(() -> new Mistake(Problem.UNRESOLVED_TYPE, "the converter " + name));
    Records.refuseCycle(converter, use);
    reach.check(converter);
    reach.check(constructor(converter));
    TypeUse implemented =
        findInterface(mirrors.use(converter, use.within()), mirrors)
            .orElseThrow(() -> unusable(converter, "does not give Converter its two types"));
    reach.check(implemented);
    return new ConverterClass(
        ClassName.get(converter), implemented.parts().get(0), implemented.parts().get(1));
  }

  private static ExecutableElement constructor(TypeElement converter) {
    if (converter.getKind().isInterface() || converter.getModifiers().contains(Modifier.ABSTRACT)) {
      throw unusable(converter, "is abstract");
    }
    if (converter.getKind() == ElementKind.CLASS
        && converter.getNestingKind().isNested()
        && !converter.getModifiers().contains(Modifier.STATIC)) {
      throw unusable(converter, "is an inner class");
    }
    if (!converter.getTypeParameters().isEmpty()) {
      throw unusable(converter, "has type parameters");
    }
    return ElementFilter.constructorsIn(converter.getEnclosedElements()).stream()
        .filter(
            constructor ->
                converter.getKind() != ElementKind.ENUM
                    && constructor.getParameters().isEmpty()
                    && constructor.getThrownTypes().isEmpty())
        .findFirst()
        .orElseThrow(() -> unusable(converter, "has no constructor that generated code can call"));
  }

  private static Optional<TypeUse> findInterface(TypeUse type, Mirrors mirrors) {
    if (type.kind() == TypeKind.ERROR) {
      throw new Mistake(Problem.UNRESOLVED_TYPE, "a converter's supertype " + type.mirror());
    }
    if (type.rawName().equals(Converter.class.getName())) {
      return Optional.of(type).filter(found -> found.parts().size() == 2);
    }
    if (type.rawName().startsWith("java.")) {
      return Optional.empty();
    }
    Records.requireAnnotations(type, mirrors);
    return mirrors.supertypes(type).stream()
        .flatMap(supertype -> findInterface(supertype, mirrors).stream())
        .findFirst();
  }

  private static Mistake unusable(TypeElement converter, String why) {
    return new Mistake(Problem.CONVERTER_CLASS, converter.getSimpleName(), why);
  }

  boolean converts(TypeUse use) {
    return from.name().equals(use.name().box());
  }
}
