package dev.flinktable.processor.analysis;

import com.palantir.javapoet.ClassName;
import dev.flinktable.annotations.Fallback;
import dev.flinktable.annotations.foreign.Symbol;
import dev.flinktable.processor.binding.Conversion;
import dev.flinktable.processor.binding.Value;
import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.mirror.Mark;
import dev.flinktable.processor.mirror.TypeUse;
import dev.flinktable.runtime.internal.model.Domain;
import dev.flinktable.runtime.internal.model.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Reads an enum's constants as the names that are stored. */
final class Enums {
  /** The default of {@link Symbol#name}. */
  private static final String OWN_NAME = "\0";

  private Enums() {}

  static Value read(TypeUse use, boolean numbered) {
    List<String> constants = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    String fallback = null;
    for (Element constant : use.element().getEnclosedElements()) {
      if (constant.getKind() != ElementKind.ENUM_CONSTANT) {
        continue;
      }
      List<Mark> marks = Mark.on(constant);
      Mark symbol = Mark.find(marks, Symbol.class).orElse(new Mark("", Map.of()));
      String javaName = constant.getSimpleName().toString();
      String name = symbol.string("name").filter(given -> !given.equals(OWN_NAME)).orElse(javaName);
      int number = symbol.integer("number").orElse(constants.size());
      if (names.contains(name) || (numbered && numbers.contains(number))) {
        throw new Mistake(
            Problem.DUPLICATE_SYMBOL, use, names.contains(name) ? Names.show(name) : number);
      }
      if (Mark.find(marks, Fallback.class).isPresent()) {
        if (fallback != null) {
          throw new Mistake(Problem.SECOND_FALLBACK, use, fallback, name);
        }
        fallback = name;
      }
      constants.add(javaName);
      names.add(name);
      numbers.add(number);
    }
    Domain.Symbols symbols = new Domain.Symbols(names, numbered ? numbers : List.of(), fallback);
    return Scalars.text(Scalar.STRING.withDomain(symbols))
        .convertedFrom(
            use.name(),
            new Conversion.EnumName(ClassName.get(use.element()), List.copyOf(constants), symbols));
  }
}
