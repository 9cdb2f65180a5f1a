package org.isochor.app.platform;

import org.isochor.app.cli.Cli;
import java.io.InputStream;
import org.isochor.api.PropertyEngine;
import java.util.stream.Stream;

import java.io.StringWriter;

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
