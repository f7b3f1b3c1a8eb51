package dev.flinktable.processor.analysis;

import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.mirror.Mirrors;
import dev.flinktable.processor.mirror.TypeUse;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** What code that is generated beside a table's record may name, and which warnings that draws. */
final class Reach {
  private final Mirrors mirrors;
  private final PackageElement home;
  private final Set<String> warnings = new TreeSet<>();

  Reach(Mirrors mirrors, TypeElement table) {
    this.mirrors = mirrors;
    this.home = mirrors.elements().getPackageOf(table);
    ModuleElement module = mirrors.elements().getModuleOf(table);
    if (module != null && !module.isUnnamed()) {
      warnings.add("exports");
    }
  }

  /** Checks a type and all of its arguments. */
  void check(TypeUse use) {
    if (use.kind() == TypeKind.ERROR) {
      throw new Mistake(
          Problem.UNRESOLVED_TYPE, ((DeclaredType) use.mirror()).asElement().getSimpleName());
    }
    if (use.kind() == TypeKind.DECLARED) {
      check(use.element());
      if (use.parts().size() != use.element().getTypeParameters().size()) {
        throw new Mistake(Problem.UNKNOWN_ELEMENT, "the raw type " + use);
      }
    }
    use.parts().forEach(this::check);
  }

  /** Checks a class or a member, and the classes around it. */
  void check(Element element) {
    Element outer = Objects.requireNonNull(element.getEnclosingElement());
    Set<Modifier> modifiers = element.getModifiers();
    boolean atHome = home.equals(mirrors.elements().getPackageOf(element));
    if (modifiers.contains(Modifier.PRIVATE)
        || !(atHome || (modifiers.contains(Modifier.PUBLIC) && isExported(element)))) {
      String what =
          element instanceof TypeElement type
              ? type.getQualifiedName().toString()
              : "the constructor of " + outer.getSimpleName();
      throw new Mistake(
          Problem.INACCESSIBLE,
          what,
          home.isUnnamed() ? "the default package" : "package " + home.getQualifiedName());
    }
    noteDeprecation(element);
    if (outer instanceof TypeElement) {
      check(outer);
    }
  }

  private boolean isExported(Element element) {
    ModuleElement module = mirrors.elements().getModuleOf(element);
    return module == null
        || module.isUnnamed()
        || module.getQualifiedName().contentEquals("java.base")
        || !(element instanceof TypeElement type)
        || mirrors.find(type.getQualifiedName().toString(), home).isPresent();
  }

  void noteDeprecation(@Nullable Element element) {
    if (element != null && mirrors.elements().isDeprecated(element)) {
      warnings.addAll(List.of("deprecation", "removal"));
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
