package dev.flinktable.processor.diagnostics;

import javax.lang.model.element.Element;

/**
 * Where a diagnostic is shown.
 *
 * @param element an element that has a place in the source
 * @param name what the message calls it. Inside a precompiled record, it is the path from the
 *     element
 */
public record Site(Element element, String name) {
  public static Site of(Element element) {
    return new Site(element, element.getSimpleName().toString());
  }
}
