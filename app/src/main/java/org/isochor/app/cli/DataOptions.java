package org.isochor.app.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import org.isochor.api.data.DataColumn;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Substance;
import org.isochor.api.unit.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that name files of measurements. */
final class DataOptions {
  /** Takes the names after --data, up to the next option or name=value that is not a file. */
  static final class FileNames implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete")
    public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
      if (args.isEmpty() || isOption(args.peek())) {
        throw new ParameterException(command.commandLine(), "--data needs at least one file");
      }
      List<String> names = option.getValue();
      do {
        names.add(args.pop());
      } while (!args.isEmpty() && isFileName(args.peek()));
    }

    private static boolean isFileName(String word) {
      return !isOption(word) && (!word.contains("=") || new File(word).exists());
    }

    private static boolean isOption(String word) {
      return word.startsWith("-") && !word.equals("-");
    }
  }

  @Option(
      names = "--data",
      paramLabel = "FILE..",
      parameterConsumer = FileNames.class,
      order = 10,
      description =
          "Measurements, with their units: delimited text, xlsx, NIST WebBook or ThermoML; - is"
              + " standard input. By default the fluid's bundled tables.")
  private List<String> files = new ArrayList<>();

  @Mixin private FileLayout layout = new FileLayout();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 13,
      description = "The sheet of a workbook.")
  private @Nullable String sheet;

  @Option(
      names = "--given",
      paramLabel = "NAME=VALUE",
      split = ",",
      hideParamSyntax = true,
      order = 13,
      description = "The T or p of a table that does not state it, as in p=101.3kPa.")
  private List<String> given = new ArrayList<>();

  boolean isGiven() {
    return !files.isEmpty();
  }

  /** Reads the files, and tells the user how each was read. */
  List<DataSet> read(Session session, Fluid fluid) {
    return read(session, fluid, Optional.empty());
  }

  /** Does the same for any substance, with the basis of amounts that the user named, if any. */
  List<DataSet> read(Session session, Substance substance, Optional<Basis> basis) {
    if (files.isEmpty()) {
      layout.requireUnused("--data");
      if (sheet != null || !given.isEmpty()) {
        throw new InvalidInputException(
            (sheet != null ? "--sheet" : "--given") + " needs a file: add --data");
      }
    }
    ReadOptions options = options(basis);
    List<DataSet> data = new ArrayList<>();
    for (String file : files) {
      DataSet set =
          file.equals("-")
              ? session.engine().readData("standard input", session.in(), substance, options)
              : session.workspace().readData(session.engine(), file, substance, options);
      set.notes().forEach(note -> session.terminal().note(set.name() + ": " + note));
      data.add(set);
    }
    return data;
  }

  /** Returns the columns of the only file. */
  List<DataColumn> columns(Session session, Substance substance, Optional<Basis> basis) {
    if (files.size() != 1) {
      throw new InvalidInputException("Name one file of data");
    }
    String name = files.get(0);
    try (InputStream content = session.workspace().open(name)) {
      return session.engine().readColumns(name, content, substance, options(basis));
    } catch (IOException e) {
      throw new InvalidInputException("Cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  private ReadOptions options(Optional<Basis> basis) {
    ReadOptions stated = sheet == null ? layout.options() : layout.options().withSheet(sheet);
    return withGiven(basis.map(stated::withBasis).orElse(stated));
  }

  private ReadOptions withGiven(ReadOptions stated) {
    ReadOptions options = stated;
    for (String setting : given) {
      String[] parts = setting.split("=", 2);
      String name = parts[0].strip();
      if (parts.length < 2 || !name.matches("[TtPp]")) {
        throw new InvalidInputException(
            "--given takes T or p with a decimal point, as in T=298.15K or p=1atm, not '"
                + setting
                + "'");
      }
      Quantity quantity = name.equalsIgnoreCase("T") ? Quantity.TEMPERATURE : Quantity.PRESSURE;
      options = options.withGiven(quantity, Unit.read(parts[1], Unit.parse(quantity.unit())));
    }
    return options;
  }

  /** Fails, before any long work, if an output cannot be written or would replace the data. */
  void checkOutput(Session session, @Nullable String output, String... endings) {
    if (output != null) {
      session.workspace().checkOutput(output, files, endings);
    }
  }
}
