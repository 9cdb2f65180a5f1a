import org.jspecify.annotations.NullMarked;

/** Provides the property engine: compiler, solvers, data readers, fitting, comparing, checking. */
@NullMarked
module org.isochor.engine {
  requires com.fasterxml.jackson.core;
  requires commons.math3;
  requires java.xml;
  requires org.isochor.api;
  requires org.objectweb.asm;
  requires static org.apache.commons.compress;
  requires static org.dhatim.fastexcel.reader;
  requires static org.jspecify;

  uses org.isochor.api.Plugin;

  provides org.isochor.api.PropertyEngine with
      org.isochor.engine.Engine;
}
