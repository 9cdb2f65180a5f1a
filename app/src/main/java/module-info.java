import org.jspecify.annotations.NullMarked;

/**
 * The command line, with its charts, reports and server. It uses the engine through the API alone.
 */
@NullMarked
module org.isochor.app {
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.databind;
  requires info.picocli;
  requires java.desktop;
  // The engine reads workbooks only where some other module has resolved this one.
  requires org.dhatim.fastexcel.reader;
  requires org.eclipse.jetty.server;
  requires org.isochor.api;
  requires static org.jspecify;

  opens org.isochor.app.cli to
      info.picocli;
}
