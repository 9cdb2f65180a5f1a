package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Substance;
import org.isochor.app.cli.input.Commas;
import org.isochor.app.cli.input.Values;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.DisplayUnits;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.RowPrinter;
import org.isochor.app.plot.ChartUnits;
import picocli.CommandLine.Option;

/** The options that choose the units of results. */
final class UnitOptions {
  @Option(
      names = "--mass",
      order = 30,
      description = "Shows values per kilogram instead of per mole.")
  private boolean mass;

  @Option(
      names = "--units",
      paramLabel = "UNIT,..",
      split = ",",
      hideParamSyntax = true,
      order = 31,
      description = "Shows each value in the first of these that suits it, as in degC,bar,kJ/kg.")
  private List<String> units = new ArrayList<>();

  RowPrinter printer(Session session, Format format, List<Column> columns, Substance substance) {
    if (isGiven() && format == Format.JSON) {
      throw new InvalidInputException(
          "JSON is always SI and molar: --mass and --units are for tables and CSV");
    }
    checkNotReduced(substance);
    return new RowPrinter(
        session.terminal(), format, columns, new DisplayUnits(substance, units, mass));
  }

  ChartUnits ofChart(Substance substance) {
    checkNotReduced(substance);
    return new ChartUnits(substance, mass, units);
  }

  /** Warns of a bare number that looks like part of the next, or to be in the results' unit. */
  void warnIfBare(Session session, String name, String text, String siUnit, Substance substance) {
    Commas.doubt(name, text, siUnit, substance).ifPresent(session.terminal()::warning);
    if (!isGiven() || !Values.isBare(text)) {
      return;
    }
    String si = DisplayUnits.label(siUnit, substance);
    String shown = new DisplayUnits(substance, units, mass).insteadOf(siUnit);
    if (!shown.equals(si)) {
      String typed = name + "=" + text;
      session
          .terminal()
          .warning(
              typed + " is taken in " + si + ". For " + shown + ", write '" + typed + shown + "'.");
    }
  }

  boolean isByMass() {
    return mass;
  }

  private boolean isGiven() {
    return mass || !units.isEmpty();
  }

  private void checkNotReduced(Substance substance) {
    if (isGiven() && substance.isReduced()) {
      throw new InvalidInputException("--mass and --units do not apply to reduced units");
    }
  }
}
