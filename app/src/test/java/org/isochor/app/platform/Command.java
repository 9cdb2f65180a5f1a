package org.isochor.app.platform;

import java.io.InputStream;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.app.cli.Cli;

/** What one run of the command line gave. */
record Command(int exitCode, String out, String err) {
  static final PropertyEngine ENGINE = PropertyEngine.load();

  static Command run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments = Stream.of(words).map(Object::toString).toArray(String[]::new);
    int exitCode = Cli.run(ENGINE, arguments, InputStream.nullInputStream(), out, err);
    return new Command(exitCode, out.toString(), err.toString());
  }
}
