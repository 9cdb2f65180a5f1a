package org.isochor.app.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.IntSupplier;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.input.Workspace;
import org.isochor.app.cli.output.OutputException;
import org.isochor.app.cli.output.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns every failure into a message and an exit code. */
public final class Cli {
  private Cli() {}

  /** Runs a command with the engine's own plugins, and returns its exit code. */
  public static int run(
      PropertyEngine engine, String[] args, InputStream in, Writer out, Writer err) {
    return run(engine, List.of(), args, in, out, err);
  }

  /**
   * Runs a command with further jars or folders of jars, and returns its exit code.
   *
   * @throws OutputException if the results cannot be written
   */
  public static int run(
      PropertyEngine engine,
      List<String> pluginPlaces,
      String[] args,
      InputStream in,
      Writer out,
      Writer err) {
    Session session = new Session(engine, in, new Terminal(out, err), new Disk());
    return reporting(
        session,
        () -> {
          session.loadPlugins(pluginPlaces);
          return dispatch(session, args);
        });
  }

  /**
   * Runs a command for the server. It loads no jar, and an option that takes a path of the machine
   * cannot even be parsed.
   */
  static int runConfined(
      PropertyEngine engine,
      String name,
      List<String> words,
      Workspace workspace,
      Terminal terminal) {
    Session session =
        new Session(engine.withoutFiles(), InputStream.nullInputStream(), terminal, workspace);
    return reporting(
        session,
        () -> {
          Subcommand command =
              name.equals(ReadCommand.NAME) ? new ReadCommand() : Commands.create(name);
          Commands.parser(command)
              .setCommandName("isochor " + name)
              .registerConverter(
                  Path.class,
                  path -> {
                    throw new TypeConversionException("a request cannot name a path");
                  })
              .parseArgs(words.toArray(new String[0]));
          return command.run(session);
        });
  }

  private static int reporting(Session session, IntSupplier command) {
    int exitCode;
    try {
      exitCode = command.getAsInt();
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
      exitCode = report(failure, session);
    }
    session.terminal().flush();
    return exitCode;
  }

  private static int dispatch(Session session, String[] args) {
    List<String> words = new ArrayList<>(List.of(args));
    Terminal terminal = session.terminal();
    if (words.size() > 1 && words.get(0).equals("help")) {
      words = new ArrayList<>(List.of(words.get(1), "--help"));
    }
    int position = commandPosition(words);
    if (position < 0) {
      return answerWithoutCommand(words, terminal);
    }
    String name = words.remove(position);
    Subcommand command = Commands.create(name);
    CommandLine parser = Commands.parser(command).setCommandName("isochor " + name);
    if (words.contains("--help") || words.contains("-h")) {
      terminal.print(Commands.usage(parser));
      return Subcommand.SUCCESS;
    }
    parser.parseArgs(words.toArray(new String[0]));
    session.loadPlugins(command.plugins);
    try {
      return command.run(session);
    } finally {
      session.warnOfPluginProblems();
    }
  }

  /** Finds the command, which --plugins and --format may precede. */
  private static int commandPosition(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.equals("--plugins") || word.equals("--format")) {
        i++;
      } else if (!word.startsWith("--plugins=") && !word.startsWith("--format=")) {
        return word.startsWith("-") || word.equals("help") ? -1 : i;
      }
    }
    return -1;
  }

  private static int answerWithoutCommand(List<String> words, Terminal terminal) {
    if (words.contains("--version") || words.contains("-V")) {
      terminal.line("isochor " + Commands.version());
      return Subcommand.SUCCESS;
    }
    if (words.contains("--help") || words.contains("-h") || words.equals(List.of("help"))) {
      terminal.print(Commands.usage(Commands.all()));
      return Subcommand.SUCCESS;
    }
    terminal.error("Name a command first.");
    terminal.note(Commands.usage(Commands.all()));
    return Subcommand.BAD_INPUT;
  }

  private static int report(Throwable thrown, Session session) {
    Terminal terminal = session.terminal();
    Throwable failure =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (failure instanceof OutputException closed) {
      throw closed;
    }
    if (Boolean.getBoolean("isochor.trace")) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.note(trace.toString());
    }
    if (failure instanceof ParameterException usage) {
      terminal.error(explain(usage, session.workspace()));
      terminal.note("See '" + usage.getCommandLine().getCommandName() + " --help'.");
      return Subcommand.BAD_INPUT;
    }
    if (failure instanceof IsochorException known) {
      terminal.error(known.getMessage());
      if (known instanceof InvalidInputException) {
        session.explainDefaultIn(known.getMessage());
      }
      return known instanceof InvalidInputException ? Subcommand.BAD_INPUT : Subcommand.FAILED;
    }
    if (failure instanceof InvalidPathException path) {
      terminal.error("Cannot use the file name " + path.getInput() + ": " + path.getReason());
      return Subcommand.BAD_INPUT;
    }
    terminal.error(
        failure instanceof OutOfMemoryError
            ? "Out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g."
            : "A fault in Isochor or in a plugin: "
                + failure
                + ". JAVA_OPTS=-Disochor.trace=true shows where.");
    return Subcommand.FAILED;
  }

  private static String explain(ParameterException usage, Workspace workspace) {
    if (usage instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (!unmatched.isUnknownOption()) {
        String option = workspace.isFile(word) ? "--data" : "--fluid";
        boolean offered = usage.getCommandLine().getCommandSpec().findOption(option) != null;
        return "Unexpected argument '"
            + word
            + "'."
            + (offered ? " Did you mean: " + option + " " + word + "?" : "");
      }
      String bare = word.replaceAll("^-+|=.*", "");
      if (Names.property(bare).filter(Assignment.STATE_VARIABLES::contains).isPresent()) {
        return "Unknown option '" + word + "'. Give a value as " + bare + "=VALUE, with no dashes.";
      }
      List<String> known =
          usage.getCommandLine().getCommandSpec().options().stream()
              .map(OptionSpec::longestName)
              .toList();
      return new UnknownNameException("option", word.replaceFirst("=.*", ""), known).getMessage();
    }
    return String.valueOf(usage.getMessage());
  }
}
