package dev.flinktable.processor.analysis;

import dev.flinktable.processor.diagnostics.Site;
import dev.flinktable.runtime.internal.model.TypePath;

/** Where the analysis is: in the table's row, and in the source. */
record Place(TypePath path, Site site) {
  Place then(String step) {
    return new Place(path.then(step), site);
  }
}
