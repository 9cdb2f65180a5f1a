package org.isochor.app.cli;

import java.util.List;
import java.util.Locale;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Mixture;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Provenance;
import org.isochor.app.cli.output.Terminal;

/** Prints what blends are made of, and on what basis each is defined. */
final class BlendList {
  private BlendList() {}

  static void print(List<Mixture> blends, Format format, Terminal terminal) {
    if (format == Format.JSON) {
      Json.print(blends.stream().map(BlendList::json).toList(), terminal);
      return;
    }
    Grid grid = new Grid("blend", "basis", "M (kg/mol)", "composition");
    for (Mixture blend : blends) {
      double[] given = blend.basis() == Basis.MASS ? blend.massFractions() : blend.moleFractions();
      grid.row(blend.name(), basis(blend), blend.molarMass(), Provenance.fractions(blend, given));
    }
    grid.print(format, terminal);
  }

  static void printOne(Mixture blend, Format format, Terminal terminal) {
    if (format == Format.JSON) {
      Json.print(json(blend), terminal);
      return;
    }
    Grid grid = new Grid("component", "mole fraction", "mass fraction");
    double[] x = blend.moleFractions();
    double[] w = blend.massFractions();
    for (int i = 0; i < x.length; i++) {
      grid.row(blend.components().get(i).name(), x[i], w[i]);
    }
    grid.print(format, terminal);
    if (format == Format.TABLE) {
      terminal.paragraph(blend.name() + " is defined by " + basis(blend) + ".");
    }
  }

  private static Json json(Mixture blend) {
    return Provenance.withComposition(
        new Json().with("name", blend.name()).with("M", blend.molarMass()), blend);
  }

  private static String basis(Mixture blend) {
    return blend.basis().name().toLowerCase(Locale.ROOT);
  }
}
