package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Curve;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.output.DisplayUnits;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Numbers;
import org.isochor.app.cli.output.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Traces a characteristic curve from zero density.",
    footer = "  isochor curve inversion -m MODEL -f nitrogen --format csv")
final class CurveCommand extends FormattedCommand {
  @Parameters(
      paramLabel = "KIND",
      description = "inversion (of the Joule-Thomson effect), boyle, amagat or zeno.")
  private String kind = "";

  @Mixin private OneModel model = new OneModel();

  @Option(
      names = "--properties",
      paramLabel = "KEY,..",
      split = ",",
      hideParamSyntax = true,
      order = 4,
      description = "What to print beside T, p, rho and phase, by the keys of state; Z by default.")
  private List<String> properties = new ArrayList<>();

  @Mixin private ReferenceOption reference = new ReferenceOption();
  @Mixin private UnitOptions units = new UnitOptions();

  @Override
  int run(Session session) {
    Curve curve = Names.pick("curve", kind, List.of(Curve.values()), Curve::key);
    BoundFluid bound = reference.applyTo(model.choose(session).bind());
    StateColumns shown =
        new StateColumns(properties, List.of(Property.COMPRESSIBILITY_FACTOR), List.of());
    units
        .printer(session, format(), shown.columns(), bound.fluid())
        .print(
            bound.curve(curve).iterator(),
            state -> {
              Row row = Row.of(shown.columns(), bound);
              shown.fill(row, state);
              return List.of(row);
            });
    if (format() == Format.TABLE) {
      String temperature = Numbers.brief(bound.characteristicTemperature(curve));
      String unit = DisplayUnits.label(" K", bound.fluid());
      session.terminal().line("The curve meets zero density at T = " + temperature + unit + ".");
    }
    return SUCCESS;
  }
}
