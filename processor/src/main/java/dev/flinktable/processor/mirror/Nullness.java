package dev.flinktable.processor.mirror;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;

/** Which annotations speak of null, and where JSpecify's scope holds. */
public final class Nullness {
  private static final Set<String> NOT_NULL = Set.of("NonNull", "Nonnull", "NotNull");

  private Nullness() {}

  public static boolean saysNullable(Mark mark) {
    // JSR 305 can weaken its own annotation: @Nonnull(when = When.MAYBE).
    return mark.simpleName().equals("Nullable")
        || (NOT_NULL.contains(mark.simpleName())
            && !mark.string("when").orElse("ALWAYS").equals("ALWAYS"));
  }

  public static boolean saysNotNull(Mark mark) {
    return NOT_NULL.contains(mark.simpleName()) && !saysNullable(mark);
  }

  public static boolean speaks(Mark mark) {
    return saysNullable(mark) || saysNotNull(mark);
  }

  /** The innermost class, package or module that is marked one way and not the other decides. */
  public static boolean isMarked(Element element) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      List<String> names = Mark.on(scope).stream().map(Mark::simpleName).toList();
      if (names.contains("NullMarked") != names.contains("NullUnmarked")) {
        return names.contains("NullMarked");
      }
    }
    return false;
  }
}
