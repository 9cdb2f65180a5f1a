package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.MeltingLine;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Numbers;
import org.isochor.app.cli.output.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Gives the published melting temperature or pressure, and the liquid's density.",
    footer = {
      "  isochor melting -f water p=1,1000,5000bar --units degC,bar",
      "  isochor melting -f carbon-dioxide T=230K"
    })
final class MeltingCommand extends RowCommand {
  private static final List<Property> VARIABLES = List.of(Property.TEMPERATURE, Property.PRESSURE);
  private static final List<Column> COLUMNS =
      List.of(
          Column.of(Property.TEMPERATURE),
          Column.of(Property.PRESSURE),
          Column.of(Property.DENSITY).renamed("rho_liquid", "density, liquid"));

  @Parameters(
      paramLabel = "NAME=VALUE",
      description = "T or p: a value, a list or a range. By default the whole line.")
  private List<String> values = new ArrayList<>();

  @Override
  boolean takesMixtures() {
    return false;
  }

  @Override
  Map<Property, String> typed() {
    return Assignment.parseProperties(values, VARIABLES, "p=100MPa");
  }

  @Override
  Map<Property, List<Double>> defaults(OneModel.Chosen chosen) {
    MeltingLine line = line(chosen);
    return Map.of(
        Property.PRESSURE, RoundNumbers.between(line.lowestPressure(), line.highestPressure()));
  }

  @Override
  Calculation prepare(OneModel.Chosen chosen, List<Property> given) {
    if (given.size() != 1 || !VARIABLES.containsAll(given)) {
      throw needs("either T or p, as in p=100MPa", given);
    }
    MeltingLine line = line(chosen);
    Property variable = given.get(0);
    Bindings bindings = new Bindings(chosen, given, new ReferenceOption());
    return new Calculation(
        COLUMNS,
        question -> {
          double value = question.values()[0];
          BoundSubstance bound = bindings.of(question);
          Stream<Row> rows =
              variable == Property.PRESSURE
                  ? line.temperature(value).stream().mapToObj(t -> row(bound, t, value))
                  : line.pressures(value).stream().map(p -> row(bound, value, p));
          List<Row> found = rows.toList();
          if (found.isEmpty()) {
            throw offTheLine(chosen, line, variable, value);
          }
          return found;
        });
  }

  private static MeltingLine line(OneModel.Chosen chosen) {
    return chosen
        .fluid()
        .meltingLine()
        .orElseThrow(
            () -> new UnavailableException(chosen.fluid() + " has no melting line", Map.of()));
  }

  private static Row row(BoundSubstance bound, double temperature, double pressure) {
    Row row = Row.of(COLUMNS, bound);
    row.add(temperature);
    row.add(pressure);
    row.addIfKnown(
        () -> {
          State liquid =
              bound.state(
                  Property.TEMPERATURE, temperature, Property.PRESSURE, pressure, Branch.LIQUID);
          row.warn(liquid.warnings());
          return liquid.density();
        });
    return row;
  }

  private static NoSuchStateException offTheLine(
      OneModel.Chosen chosen, MeltingLine line, Property variable, double value) {
    DoubleSummaryStatistics span =
        (variable == Property.PRESSURE
                ? DoubleStream.of(line.lowestPressure(), line.highestPressure())
                : line.segments().stream()
                    .flatMapToDouble(each -> DoubleStream.of(each.from(), each.to())))
            .summaryStatistics();
    return new NoSuchStateException(
        "The melting line of %s runs from %s to %s %s, and does not reach %s = %s %4$s"
            .formatted(
                chosen.fluid(),
                Numbers.brief(span.getMin()),
                Numbers.brief(span.getMax()),
                variable.unit(),
                variable.key(),
                Numbers.brief(value)),
        Map.of(variable.key(), value));
  }
}
