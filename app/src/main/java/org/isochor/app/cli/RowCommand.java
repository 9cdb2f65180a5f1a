package org.isochor.app.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.input.Questions;
import org.isochor.app.cli.input.Values;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Row;
import org.isochor.app.cli.output.RowPrinter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that prints a row for each typed state, or for each row of a file. */
abstract class RowCommand extends FormattedCommand {
  /**
   * What a command computes.
   *
   * @param answer gives the rows for one question; called from several threads
   */
  record Calculation(List<Column> columns, Function<Questions.Question, List<Row>> answer) {}

  @Mixin private OneModel model = new OneModel();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      order = 10,
      description =
          "Computes each row of a delimited file, streamed; - is standard input. A column headed"
              + " by a bare symbol is SI. Columns such as x_methane give a mixture's composition.")
  private @Nullable String input;

  @Mixin private FileLayout layout = new FileLayout();
  @Mixin private UnitOptions units = new UnitOptions();

  /** Returns the values that were typed, as text. */
  abstract Map<Property, String> typed();

  boolean takesMixtures() {
    return true;
  }

  /** Returns the values to use when none are typed and there is no file. */
  Map<Property, List<Double>> defaults(OneModel.Chosen chosen) {
    return Map.of();
  }

  /** Checks that the given properties are the ones needed, and says what to compute from them. */
  abstract Calculation prepare(OneModel.Chosen chosen, List<Property> given);

  @Override
  final int run(Session session) {
    OneModel.Chosen chosen = model.choose(session);
    if (!takesMixtures()) {
      Selection.pure(chosen.substance());
    }
    Map<Property, String> typed = typed();
    if (input == null) {
      layout.requireUnused("--input");
      requireComposition(chosen, "");
      Questions questions =
          typed.isEmpty()
              ? new Questions(any -> defaults(chosen), chosen.substance(), null)
              : questions(session, typed, chosen.substance(), null);
      return print(session, chosen, questions, false);
    }
    String name = input.equals("-") ? "standard input" : input;
    ReadOptions options = model.basis().map(layout.options()::withBasis).orElseGet(layout::options);
    try (InputStream content = input.equals("-") ? session.in() : open(Path.of(input));
        InputRows rows = session.engine().readInputs(name, content, chosen.substance(), options)) {
      rows.notes().forEach(note -> session.terminal().note(name + ": " + note));
      boolean fromPipe = input.equals("-") || !Files.isRegularFile(Path.of(input));
      if (!rows.hasComposition()) {
        requireComposition(chosen, ". Or give " + name + " a column for each, headed x_NAME");
        return print(
            session, chosen, questions(session, typed, chosen.substance(), rows), fromPipe);
      }
      // Any amounts serve to check the typed values, which each row then reads for its own.
      List<Fluid> components = chosen.substance().components();
      Mixture even =
          Mixture.of(components).byMole(components.stream().mapToDouble(any -> 1).toArray());
      return print(
          session, chosen.withoutComposition(), questions(session, typed, even, rows), fromPipe);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("Cannot read " + name + ": there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new InvalidInputException("Cannot read " + name + ": permission denied", e);
    } catch (IOException e) {
      throw new InvalidInputException("Cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  private Questions questions(
      Session session, Map<Property, String> typed, Substance substance, @Nullable InputRows rows) {
    Questions questions = new Questions(each -> read(typed, new Values(each)), substance, rows);
    typed.forEach(
        (property, text) ->
            units.warnIfBare(session, property.key(), text, property.unit(), substance));
    return questions;
  }

  private static Map<Property, List<Double>> read(Map<Property, String> typed, Values values) {
    Map<Property, List<Double>> read = new LinkedHashMap<>();
    typed.forEach(
        (property, text) -> read.put(property, values.many(property.key(), text, property.unit())));
    return read;
  }

  private static void requireComposition(OneModel.Chosen chosen, String alternative) {
    try {
      if (chosen.substance() instanceof Mixture mixture) {
        mixture.requireComposition();
      }
    } catch (InvalidInputException open) {
      throw new InvalidInputException(open.getMessage() + alternative, open);
    }
  }

  /** Returns whether the user thinks in masses, and so wants to see the mass fractions too. */
  final boolean showsMassFractions(OneModel.Chosen chosen) {
    return units.isByMass()
        || model.basis().equals(Optional.of(Basis.MASS))
        || (chosen.substance() instanceof Mixture mixture && mixture.basis() == Basis.MASS);
  }

  final boolean hasInput() {
    return input != null;
  }

  /** Says what was given in place of what is needed, and how to leave a file's columns out. */
  final InvalidInputException needs(String what, List<Property> given) {
    String keys = given.stream().map(Property::key).collect(Collectors.joining(", "));
    return new InvalidInputException(
        "Give "
            + what
            + (given.isEmpty() ? "." : ". Given: " + keys + ".")
            + (input == null ? "" : " --columns can skip a column, as in --columns T,p,-"));
  }

  private static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    // Of a pipe, only this kind of stream can tell how much has arrived.
    return Files.isReadable(file) && !Files.isRegularFile(file)
        ? new FileInputStream(file.toFile())
        : Files.newInputStream(file);
  }

  private int print(
      Session session, OneModel.Chosen chosen, Questions questions, boolean fromPipe) {
    Calculation calculation = prepare(chosen, questions.properties());
    RowPrinter printer =
        units
            .printer(session, format(), calculation.columns(), chosen.substance())
            .passingOn(questions.otherColumns());
    Function<Questions.Question, List<Row>> answer =
        question -> answer(calculation, questions, question);
    boolean succeeded =
        fromPipe ? printer.printAsTheyArrive(questions, answer) : printer.print(questions, answer);
    return succeeded ? SUCCESS : FAILED;
  }

  private static List<Row> answer(
      Calculation calculation, Questions questions, Questions.Question question) {
    List<Row> rows;
    try {
      question.requireRead();
      rows = calculation.answer().apply(question);
    } catch (IsochorException failure) {
      Row failed = Row.failed(calculation.columns(), questions.given(question), failure);
      question.mixture().ifPresent(mixture -> failed.per(mixture.molarMass()));
      rows = List.of(failed);
    }
    for (Row row : rows) {
      row.answers(question.line(), question.otherCells());
      // Without the sum, so that it is one warning however many rows have it.
      if (question.mixture().filter(mixture -> !mixture.notes().isEmpty()).isPresent()) {
        row.warn(List.of("The amounts in a row sum neither to 1 nor to 100, and were normalised"));
      }
    }
    return rows;
  }
}
