/** The annotations that describe a table. */
module dev.flinktable.annotations {
  requires static org.jspecify;

  exports dev.flinktable.annotations;
  exports dev.flinktable.annotations.foreign;
}
