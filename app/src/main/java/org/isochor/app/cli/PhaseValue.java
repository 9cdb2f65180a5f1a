package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.output.Column;

/**
 * Something that only a phase of a mixture has.
 *
 * @param depth 0 for one number, 1 for a number for each component, 2 for each pair in order
 */
record PhaseValue(Column column, int depth, Function<MixturePhase, double[]> values) {
  static final PhaseValue LN_PHI =
      ofComponents("ln_phi", "1", "ln of the fugacity coefficient", MixturePhase::lnPhi);

  private static final String PARTIAL = "_partial";

  static final List<PhaseValue> ALL = all();

  /** Returns its columns, in the order of the values. */
  List<Column> columns(Mixture mixture) {
    List<Column> columns = List.of(column);
    for (int level = 0; level < depth; level++) {
      columns = columns.stream().flatMap(each -> each.ofComponents(mixture).stream()).toList();
    }
    return columns;
  }

  /** Returns whether it is per mole of one component, and not of the phase. */
  boolean isPartial() {
    return column.key().endsWith(PARTIAL);
  }

  private static PhaseValue ofComponents(
      String key, String unit, String description, Function<MixturePhase, double[]> values) {
    return new PhaseValue(new Column(key, unit, description), 1, values);
  }

  private static PhaseValue excess(Column column, ToDoubleFunction<MixturePhase> value) {
    return new PhaseValue(
        column.renamed(column.key() + "_excess", "excess " + column.description()),
        0,
        phase -> new double[] {value.applyAsDouble(phase)});
  }

  private static PhaseValue partial(Column column, Function<MixturePhase, double[]> values) {
    return new PhaseValue(
        column.renamed(column.key() + PARTIAL, "partial " + column.description()), 1, values);
  }

  private static List<PhaseValue> all() {
    Column volume = new Column("v", "m3/mol", "volume");
    List<PhaseValue> all = new ArrayList<>(List.of(LN_PHI));
    all.add(
        ofComponents(
            "dln_phi_dT", "1/K", "derivative of ln phi by T", MixturePhase::lnPhiByTemperature));
    all.add(
        ofComponents(
            "dln_phi_dp", "1/Pa", "derivative of ln phi by p", MixturePhase::lnPhiByPressure));
    all.add(
        new PhaseValue(
            new Column("dln_phi_dn", "1", "n times derivative of ln phi by n"),
            2,
            phase ->
                Arrays.stream(phase.lnPhiByAmounts()).flatMapToDouble(Arrays::stream).toArray()));
    all.add(ofComponents("gamma", "1", "activity coefficient", MixturePhase::activityCoefficients));
    all.add(partial(volume, MixturePhase::partialMolarVolumes));
    for (Property property : StateColumns.parse(List.of("u", "h", "s", "g", "a"))) {
      all.add(partial(Column.of(property), phase -> phase.partialMolar(property)));
    }
    all.add(excess(volume, MixturePhase::excessVolume));
    for (Property property : StateColumns.parse(List.of("u", "h", "s", "g", "a", "cp"))) {
      all.add(excess(Column.of(property), phase -> phase.excess(property)));
    }
    return List.copyOf(all);
  }
}
