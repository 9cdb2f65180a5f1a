package org.isochor.app.serve;

import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.app.cli.input.Workspace;
import org.isochor.app.cli.output.Terminal;

/** The command line, as the server sees it. */
@FunctionalInterface
public interface CommandRunner {
  /** Runs a command that reaches no file but the workspace's, and returns its exit code. */
  int run(
      PropertyEngine engine,
      String command,
      List<String> words,
      Workspace workspace,
      Terminal terminal);
}
