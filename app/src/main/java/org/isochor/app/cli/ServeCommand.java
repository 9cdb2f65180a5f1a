package org.isochor.app.cli;

import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.app.cli.output.Terminal;
import org.isochor.app.serve.Limits;
import org.isochor.app.serve.Workbench;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the workbench until the process is stopped. */
@Command(
    description = "Opens the workbench in a browser, and serves it to this machine alone.",
    footer = {"  isochor serve", "  isochor serve --port 9000 --no-browser"})
public final class ServeCommand extends Subcommand {
  /** A browser keeps a page's edits by its port, so the same one is used whenever it is free. */
  private static final int USUAL_PORT = 8314;

  private static final int MAX_PORT = 65_535;

  @Option(
      names = "--port",
      paramLabel = "N",
      order = 1,
      description =
          "The port; 0 takes any that is free. By default " + USUAL_PORT + ", if that is free.")
  private @Nullable Integer port;

  @Option(names = "--no-browser", order = 2, description = "Only prints the address.")
  private boolean noBrowser;

  /** Starts a server with the usual limits. */
  public static Workbench start(PropertyEngine engine, int port) {
    return start(engine, port, Limits.USUAL);
  }

  public static Workbench start(PropertyEngine engine, int port, Limits limits) {
    return Workbench.start(engine, Cli::runConfined, port, limits);
  }

  @Override
  int run(Session session) {
    Terminal terminal = session.terminal();
    try (Workbench workbench = listen(session.engine())) {
      terminal.line(workbench.url().toString());
      terminal.note("The workbench is at that address. Ctrl-C stops it.");
      if (!noBrowser) {
        browse(workbench.url(), terminal);
      }
      workbench.join();
    }
    return SUCCESS;
  }

  private Workbench listen(PropertyEngine engine) {
    if (port != null && (port < 0 || port > MAX_PORT)) {
      throw new InvalidInputException("--port takes 0 to " + MAX_PORT + ", not " + port);
    }
    try {
      return start(engine, port == null ? USUAL_PORT : port);
    } catch (UncheckedIOException taken) {
      if (port == null) {
        return start(engine, 0);
      }
      throw new InvalidInputException(
          "Cannot listen on port " + port + ": " + taken.getMessage() + ". Try --port 0", taken);
    }
  }

  private static void browse(URI url, Terminal terminal) {
    try {
      Desktop.getDesktop().browse(url);
    } catch (IOException | UnsupportedOperationException | LinkageError | AWTError noDesktop) {
      terminal.note("No browser could be started: open the address yourself.");
    }
  }
}
