package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Envelope;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Row;
import org.isochor.app.cli.output.RowPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Traces a mixture's phase envelope, with its critical point and its peaks.",
    footer = "  isochor envelope -m MODEL -f methane:0.9,propane:0.1 --units degC,bar")
final class EnvelopeCommand extends FormattedCommand {
  private static final List<Column> COLUMNS =
      List.of(
          Column.CURVE,
          Column.KIND,
          Column.of(Property.TEMPERATURE),
          Column.of(Property.PRESSURE),
          Column.of(Property.DENSITY),
          Column.STABLE);

  @Mixin private OneModel model = new OneModel();
  @Mixin private UnitOptions units = new UnitOptions();

  @Override
  int run(Session session) {
    BoundMixture bound =
        model.choose(session).bindMixture("'isochor saturation' gives its vapour-pressure curve.");
    RowPrinter printer = units.printer(session, format(), COLUMNS, bound.substance());
    Envelope envelope = bound.envelope();
    if (format() == Format.JSON) {
      printer.printDocument(json(envelope), bound, envelope.warnings());
    } else {
      printer.printAll(rows(bound, envelope), bound, envelope.warnings());
    }
    return SUCCESS;
  }

  /** The special points follow the curves, with no curve's number. */
  private static List<Row> rows(BoundMixture bound, Envelope envelope) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < envelope.curves().size(); i++) {
      for (Envelope.Point point : envelope.curves().get(i)) {
        rows.add(row(bound, OptionalInt.of(i + 1), point.kind().key(), point));
      }
    }
    OptionalInt none = OptionalInt.empty();
    envelope.critical().forEach(point -> rows.add(row(bound, none, point.kind().key(), point)));
    envelope
        .cricondentherm()
        .ifPresent(point -> rows.add(row(bound, none, "cricondentherm", point)));
    envelope.cricondenbar().ifPresent(point -> rows.add(row(bound, none, "cricondenbar", point)));
    return rows;
  }

  private static Row row(BoundMixture bound, OptionalInt curve, String kind, Envelope.Point point) {
    Row row = Row.of(COLUMNS, bound);
    curve.ifPresentOrElse(row::add, () -> row.skip(1));
    row.add(kind);
    row.addAll(new double[] {point.temperature(), point.pressure(), point.density()});
    row.add(point.stable());
    return row;
  }

  private static Json json(Envelope envelope) {
    List<Json> points = new ArrayList<>();
    for (int i = 0; i < envelope.curves().size(); i++) {
      for (Envelope.Point point : envelope.curves().get(i)) {
        points.add(
            json(point)
                .with("kind", point.kind().key())
                .with("stable", point.stable())
                .with("curve", i + 1));
      }
    }
    return new Json()
        .with("points", points)
        .with("critical", envelope.critical().stream().map(EnvelopeCommand::json).toList())
        .with("cricondentherm", envelope.cricondentherm().map(EnvelopeCommand::json))
        .with("cricondenbar", envelope.cricondenbar().map(EnvelopeCommand::json));
  }

  private static Json json(Envelope.Point point) {
    return new Json()
        .with("T", point.temperature())
        .with("p", point.pressure())
        .with("rho", point.density());
  }
}
