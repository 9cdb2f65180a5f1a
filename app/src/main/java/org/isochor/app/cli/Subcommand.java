package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    parameterListHeading = "%n",
    optionListHeading = "%n")
abstract class Subcommand {
  static final int SUCCESS = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 98,
      description = "Adds a jar, or a folder of jars. A jar is trusted code.")
  List<String> plugins = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Shows this help.")
  boolean help;

  /** Does the work, and returns the exit code. */
  abstract int run(Session session);
}
