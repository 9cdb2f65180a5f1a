import org.jspecify.annotations.NullMarked;

/** Isochor's public types: the service that plugins provide, and the engine's interface. */
@NullMarked
module org.isochor.api {
  requires static org.jspecify;

  exports org.isochor.api;
  exports org.isochor.api.data;
  exports org.isochor.api.error;
  exports org.isochor.api.expr;
  exports org.isochor.api.model;
  exports org.isochor.api.report;
  exports org.isochor.api.study;
  exports org.isochor.api.thermo;
  exports org.isochor.api.unit;

  uses org.isochor.api.PropertyEngine;
}
