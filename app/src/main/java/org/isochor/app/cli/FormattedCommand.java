package org.isochor.app.cli;

import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.output.Format;
import picocli.CommandLine.Option;

/** A command whose results can be a table, CSV or JSON. */
abstract class FormattedCommand extends Subcommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 97,
      description = "table (the default), csv or json.")
  private String format = "table";

  Format format() {
    return Names.pick("format", format, Format.values());
  }
}
