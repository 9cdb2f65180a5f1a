package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Row;

/** What a mixture's state shows beside a pure fluid's properties: compositions, and its phases. */
final class MixtureColumns {
  static final String HELP =
      " For a mixture also: molar_mass mass_fraction ln_phi dln_phi_dT dln_phi_dp dln_phi_dn gamma,"
          + " v u h s g a with _partial, and those and cp with _excess.";
  static final Column MASS_FRACTION = new Column("mass_fraction", Column.BY_MASS, "mass fraction");

  private static final Column MOLAR_MASS = new Column("molar_mass", "kg/mol", "molar mass");
  private static final Column FRACTION =
      new Column("fraction", Column.BY_MOLE, "share of the whole");

  private final Mixture mixture;
  private final boolean showsPhases;
  private final boolean showsMolarMass;
  private final boolean showsMassFractions;
  private final Map<PhaseValue, Integer> cellCounts = new LinkedHashMap<>();

  /**
   * Takes the keys that the user asked for, among which those of a mixture count.
   *
   * @param isOneState if so, a table has room for the molar mass and ln phi, as CSV and JSON have
   */
  MixtureColumns(
      Mixture mixture,
      List<String> asked,
      boolean showsPhases,
      boolean byMass,
      boolean isOneState,
      Format format) {
    this.mixture = mixture;
    this.showsPhases = showsPhases;
    asked.forEach(MixtureColumns::requireKnown);
    boolean all = asked.contains("all");
    boolean usual = (isOneState || format != Format.TABLE) && asked.isEmpty();
    showsMolarMass = all || usual || names(asked, MOLAR_MASS);
    showsMassFractions = all || byMass || names(asked, MASS_FRACTION);
    for (PhaseValue value : PhaseValue.ALL) {
      boolean named = names(asked, value.column());
      if (named && !showsPhases) {
        throw new InvalidInputException(
            value.column().key() + " belongs to a phase, and cannot go with --no-phases");
      }
      if (showsPhases
          && (all
              || named
              || ((usual || format == Format.JSON) && value.equals(PhaseValue.LN_PHI)))) {
        cellCounts.put(value, value.columns(mixture).size());
      }
    }
  }

  /** Returns the keys that are not only a mixture's. */
  static List<String> otherKeys(List<String> asked) {
    return asked.stream().filter(key -> !isOwn(key)).toList();
  }

  /** Fails if a pure fluid is asked for what only a mixture has. */
  static void refuseFor(Fluid fluid, List<String> asked) {
    for (String key : asked) {
      if (isOwn(key)) {
        throw new InvalidInputException(
            key + " is a property of a mixture, but " + fluid + " is a pure fluid");
      }
    }
  }

  /** Returns a phase as a mixture, for its molar mass and its mass fractions. */
  static Mixture composition(Mixture mixture, MixturePhase phase) {
    return mixture.byMole(phase.moleFractions());
  }

  /** Returns all the columns, with those of a pure fluid's state among them. */
  List<Column> around(StateColumns state) {
    List<Column> columns = new ArrayList<>(showsPhases ? List.of(Column.PART) : List.of());
    for (Column column : state.columns()) {
      boolean quality = column.key().equals(Property.QUALITY.key());
      columns.add(
          quality ? new Column(column.key(), Column.BY_MOLE, column.description()) : column);
    }
    columns.addAll(showsMolarMass ? List.of(MOLAR_MASS) : List.of());
    columns.addAll(showsPhases ? List.of(FRACTION) : List.of());
    columns.addAll(Column.MOLE_FRACTION.ofComponents(mixture));
    columns.addAll(showsMassFractions ? MASS_FRACTION.ofComponents(mixture) : List.of());
    cellCounts.keySet().forEach(value -> columns.addAll(value.columns(mixture)));
    return columns;
  }

  void fill(Row row, StateColumns shown, Mixture feed, MixtureState state) {
    addShared(row, "whole", shown, state, feed, 1);
    cellCounts.values().forEach(row::skip);
    row.warn(state.warnings());
    int number = 0;
    for (MixturePhase phase : showsPhases ? state.phases() : List.<MixturePhase>of()) {
      Row part = row.addPhase();
      Mixture own = composition(mixture, phase);
      addShared(part, "phase " + ++number, shown, phase, own, phase.fraction());
      cellCounts.forEach((value, count) -> add(part, value, count, phase, own));
    }
  }

  private void addShared(
      Row row, String part, StateColumns shown, State state, Mixture own, double fraction) {
    row.per(own.molarMass());
    if (showsPhases) {
      row.add(part);
    }
    shown.addValues(row, state);
    if (showsMolarMass) {
      row.add(own.molarMass());
    }
    if (showsPhases) {
      row.add(fraction);
    }
    row.addAll(state instanceof MixturePhase phase ? phase.moleFractions() : own.moleFractions());
    if (showsMassFractions) {
      row.addAll(own.massFractions());
    }
  }

  private static void add(Row row, PhaseValue value, int count, MixturePhase phase, Mixture own) {
    double[] values;
    try {
      values = value.values().apply(phase);
    } catch (CalculationException unknown) {
      IntStream.range(0, count).forEach(i -> row.addAbsent(unknown.getMessage()));
      return;
    }
    for (int i = 0; i < count; i++) {
      row.per((value.isPartial() ? own.components().get(i) : own).molarMass());
      if (Double.isFinite(values[i])) {
        row.add(values[i]);
      } else {
        row.addAbsent("it is infinite for a component that is absent");
      }
    }
  }

  private static void requireKnown(String key) {
    if (!key.equals("all") && !isOwn(key) && Names.variable(key.strip()).isEmpty()) {
      Stream<Column> columns = Stream.concat(StateColumns.EVERY.stream().map(Column::of), own());
      throw new UnknownNameException("property", key, columns.map(Column::key).toList());
    }
  }

  private static Stream<Column> own() {
    return Stream.concat(
        Stream.of(MOLAR_MASS, MASS_FRACTION, FRACTION, Column.MOLE_FRACTION),
        PhaseValue.ALL.stream().map(PhaseValue::column));
  }

  private static boolean isOwn(String key) {
    return own().anyMatch(column -> names(List.of(key), column));
  }

  private static boolean names(List<String> keys, Column column) {
    return keys.stream().anyMatch(key -> key.strip().equalsIgnoreCase(column.key()));
  }
}
