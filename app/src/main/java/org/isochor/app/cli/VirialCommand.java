package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Computes the virial coefficients B, C, D and E, and their derivatives by T.",
    footer = "  isochor virial -m MODEL -f argon T=100:300:50K --order 3 --units cm3/mol")
final class VirialCommand extends RowCommand {
  private static final List<String> ORDINALS = List.of("second", "third", "fourth", "fifth");
  private static final int MAX_DERIVATIVES = 3;

  @Parameters(
      paramLabel = "T=VALUE",
      description = "A value, a list or a range; by default from about 0.5 to 5 times Tc.")
  private List<String> values = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "N",
      order = 4,
      description = "The last coefficient, from 2 for B to 5 for E (the default).")
  private int order = ORDINALS.size() + 1;

  @Option(
      names = "--derivatives",
      paramLabel = "N",
      order = 5,
      description = "How many derivatives by T to add, from 0 to 3; 1 by default.")
  private int derivatives = 1;

  @Override
  boolean takesMixtures() {
    return false;
  }

  @Override
  Map<Property, String> typed() {
    return Assignment.parseProperties(values, List.of(Property.TEMPERATURE), "T=300K");
  }

  @Override
  Map<Property, List<Double>> defaults(OneModel.Chosen chosen) {
    double critical =
        chosen
            .fluid()
            .criticalTemperature()
            .orElseGet(
                () -> chosen.fluid().isReduced() ? 1 : chosen.bind().criticalPoint().temperature());
    return Map.of(Property.TEMPERATURE, RoundNumbers.between(0.5 * critical, 5 * critical));
  }

  @Override
  Calculation prepare(OneModel.Chosen chosen, List<Property> given) {
    if (!given.equals(List.of(Property.TEMPERATURE))) {
      throw needs("T alone, as in T=300K", given);
    }
    if (order < 2 || order > ORDINALS.size() + 1) {
      throw new InvalidInputException("--order is from 2 to 5, not " + order);
    }
    if (derivatives < 0 || derivatives > MAX_DERIVATIVES) {
      throw new InvalidInputException("--derivatives is from 0 to 3, not " + derivatives);
    }
    List<Column> columns = new ArrayList<>(List.of(Column.of(Property.TEMPERATURE)));
    for (int times = 0; times <= derivatives; times++) {
      for (int n = 2; n <= order; n++) {
        columns.add(column(n, times));
      }
    }
    DoubleFunction<BoundFluid> binding = Isotherms.bind(chosen, UnaryOperator.identity());
    return new Calculation(
        columns,
        question -> {
          double temperature = question.values()[0];
          return List.of(row(columns, binding.apply(temperature), temperature));
        });
  }

  private static Column column(int n, int times) {
    String letter = "BCDE".substring(n - 2, n - 1);
    String moles = "mol" + power(n - 1);
    String volume = "m" + 3 * (n - 1);
    String name = ORDINALS.get(n - 2) + " virial coefficient";
    if (times == 0) {
      return new Column(letter, volume + "/" + moles, name);
    }
    return new Column(
        "d" + power(times) + letter + "_dT" + power(times),
        volume + "/(" + moles + " K" + power(times) + ")",
        name + ", derivative " + times);
  }

  private static String power(int exponent) {
    return exponent == 1 ? "" : Integer.toString(exponent);
  }

  private Row row(List<Column> columns, BoundFluid bound, double temperature) {
    Row row = Row.of(columns, bound);
    row.add(temperature);
    for (int n = 2; n <= order; n++) {
      row.add(bound.virial(n, 0, temperature));
    }
    for (int times = 1; times <= derivatives; times++) {
      for (int n = 2; n <= order; n++) {
        int coefficient = n;
        int derivative = times;
        row.addIfKnown(() -> bound.virial(coefficient, derivative, temperature));
      }
    }
    if (!bound.range().containsTemperature(temperature)) {
      String range = ModelDescription.describe(bound.range(), bound.fluid().isReduced());
      row.warn(List.of("T is outside the stated range of " + bound.choice() + ": " + range));
    }
    return row;
  }
}
