package org.isochor.engine.data.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.PhaseLabel;
import org.isochor.engine.data.heading.Qualifier;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table are read, and as what. */
public final class Columns {
  /** What the table is for. */
  public enum Purpose {
    /** Values to compare with, which must state their units. */
    DATA,
    /** The same of a mixture, whose compositions tell what is at saturation. */
    MIXTURE_DATA,
    /** States to compute, where a bare symbol is SI. */
    INPUT
  }

  public static final String SURFACE_TENSION = "surf. tension";

  static final Set<String> SKIP = Set.of("", "-", "_");

  private final Layout layout;
  private final Fluid fluid;
  private final Purpose purpose;
  private final HeadingRules rules;
  private final Map<Column, UncertaintyColumn> uncertainties = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private final Set<String> otherSubstances = new LinkedHashSet<>();
  private final List<String> arbitraryZero = new ArrayList<>();
  private List<Column> columns = new ArrayList<>();
  private PhaseLabel phaseOfAll = PhaseLabel.UNSTATED;
  private final boolean webBookSaturation;

  public Columns(Layout layout, Fluid fluid, Purpose purpose, WantedSubstance wanted) {
    this.layout = layout;
    this.fluid = fluid;
    this.purpose = purpose;
    rules = new HeadingRules(fluid, purpose == Purpose.INPUT, layout.isGiven());
    webBookSaturation = indexOf("sound spd.") >= 0 && indexOf(SURFACE_TENSION) >= 0;
    List<UncertaintyColumn> unattached = new ArrayList<>();
    for (int i = 0; i < layout.headings().size(); i++) {
      Heading heading = heading(i);
      if (heading != null && isOfAnother(i, heading, wanted)) {
        continue;
      }
      if (heading != null && heading.isUncertainty()) {
        unattached.add(new UncertaintyColumn(i, heading));
      } else if (heading != null) {
        columns.add(new Column(i, heading, fluid));
      }
    }
    if (purpose != Purpose.INPUT) {
      keepData();
    } else {
      keep(column -> column.kind().input() != null && column.role().side() == null);
    }
    if (fluid.isReduced()) {
      leaveOutTotalsOfTheBox();
    }
    keep(
        column ->
            !column.term().is(Qualifier.CALCULATED) || !hasDuplicate(column, Columns::isMeasured));
    keep(
        column ->
            rules.fault(column) == null
                || !hasDuplicate(column, other -> rules.fault(other) == null));
    rules.check(columns);
    if (purpose != Purpose.INPUT) {
      unattached.forEach(this::attach);
    }
    if (purpose == Purpose.DATA) {
      recogniseSaturation();
    }
  }

  /** Returns the columns that are read, labels included, in the file's order. */
  public List<Column> all() {
    return columns;
  }

  /** Returns what each column that is read is taken for, by its index. */
  public Map<Integer, String> meanings() {
    Map<Integer, String> meanings = new HashMap<>();
    columns.forEach(column -> meanings.put(column.index(), column.role().key()));
    uncertainties.forEach(
        (column, its) -> meanings.put(its.index(), "uncertainty of " + column.role().key()));
    return meanings;
  }

  public Optional<Column> find(Kind kind) {
    return Column.find(columns, kind);
  }

  public @Nullable UncertaintyColumn uncertaintyOf(Column column) {
    return uncertainties.get(column);
  }

  /** Returns whether these are the headings of a NIST WebBook saturation table. */
  public boolean isWebBookSaturation() {
    return webBookSaturation;
  }

  /** Returns the names of the other substances whose columns were left out. */
  public Set<String> otherSubstances() {
    return otherSubstances;
  }

  /** Returns the phase that the headings give to every row. */
  public PhaseLabel phaseOfAll() {
    return phaseOfAll;
  }

  /** Returns the first column whose own heading starts with lower-case text; -1 if none does. */
  public int indexOf(String start) {
    return IntStream.range(0, layout.written().size())
        .filter(i -> layout.written().get(i).toLowerCase(Locale.ROOT).startsWith(start))
        .findFirst()
        .orElse(-1);
  }

  /** Says what each column was taken for, and which were left out. */
  public List<String> notes() {
    return ColumnNotes.of(this, layout, fluid, purpose, remarks, arbitraryZero);
  }

  private @Nullable Heading heading(int index) {
    String text = layout.headings().get(index);
    Heading heading = layout.meaning(index);
    if (heading == null && layout.isGiven() && !SKIP.contains(text)) {
      throw rules.unknown(text);
    }
    return heading;
  }

  /** A label above a column, or a remark in its heading, may give it to another substance. */
  private boolean isOfAnother(int index, Heading heading, WantedSubstance wanted) {
    boolean hasRemark =
        HeadingParser.parseWithoutRemarks(heading.text()) == null
            || heading.text().contains(") ")
            || heading.text().contains(",");
    String remark =
        hasRemark
            ? heading
                .text()
                .substring(
                    Math.min(heading.name().split(" ", -1)[0].length(), heading.text().length()))
            : "";
    Optional<Substance> other =
        wanted.otherSubjectOf(layout.label(index)).or(() -> wanted.otherSubjectOf(remark));
    if (other.isPresent() && otherSubstances.add(other.get().name())) {
      remarks.add("The columns of " + Messages.quoted(other.get().name()) + " are not read.");
    }
    return other.isPresent();
  }

  private void leaveOutTotalsOfTheBox() {
    SimulationBox box = new SimulationBox(layout, columns);
    for (Column column : columns) {
      if (box.isItsEnergy(column)) {
        throw rules.refusal(
            column.heading(),
            "it holds the energy of the whole simulation box. Divide it by the number of particles");
      }
      if (box.isItsVolume(column)) {
        if (!hasDuplicate(column, other -> !other.isVolume())) {
          throw rules.refusal(
              column.heading(),
              "it holds the volume of the simulation box, and not the volume per particle. Add a column of rho* = N/V");
        }
        remarks.add(column.name() + " is the volume of the simulation box.");
        keep(other -> !other.equals(column));
      }
    }
  }

  /** A program may write its own code for the phase, or 0 for none. */
  private boolean holdsCodes(Column phase) {
    List<String> cells =
        layout.data().stream()
            .map(row -> row.get(phase.index()))
            .filter(cell -> !Numerals.isNoValue(cell))
            .toList();
    boolean codes = !cells.isEmpty() && cells.stream().allMatch(Numerals::isNumber);
    if (codes) {
      remarks.add(phase.name() + " holds numbers, and not the names of phases.");
    }
    return codes;
  }

  private void keepData() {
    TransportColumns.faults(columns, layout, rules)
        .forEach(
            (column, fault) -> {
              remarks.add(column.name() + " is not read: " + Messages.sentence(fault));
              keep(other -> !other.equals(column));
            });
    keep(column -> column.kind() != Kind.PHASE || !holdsCodes(column));
    boolean bothEnthalpies =
        has(new Role(Kind.ENTHALPY, Phase.LIQUID)) && has(new Role(Kind.ENTHALPY, Phase.VAPOUR));
    if (!bothEnthalpies) {
      reread(
          column ->
              column.kind() == Kind.ENTHALPY
                  && column.heading().name().toLowerCase(Locale.ROOT).endsWith("vap"),
          Kind.VAPORISATION);
    }
    // Simulations report the potential energy alone; a full table of properties has h or s too.
    if (fluid.isReduced()
        && find(Kind.ENERGY).isPresent()
        && Stream.of(Kind.RESIDUAL_ENERGY, Kind.ENTHALPY, Kind.ENTROPY)
            .allMatch(k -> find(k).isEmpty())) {
      reread(column -> column.kind() == Kind.ENERGY, Kind.RESIDUAL_ENERGY);
      remarks.add(
          "In reduced units the energy is taken as potential energy per particle;"
              + " if it includes 3T/2, skip it with --columns.");
    }
    columns.stream()
        .filter(column -> column.kind().hasArbitraryZero())
        .forEach(column -> arbitraryZero.add(layout.headings().get(column.index())));
    boolean surely = bothEnthalpies || webBookSaturation;
    boolean phases = find(Kind.PHASE).isPresent() && hasOnePhaseValues();
    keep(
        column ->
            switch (column.kind()) {
              // Kept for the difference between the phases, which has no arbitrary zero.
              case ENTHALPY ->
                  rules.fault(column) == null
                      ? surely || phases
                      : surely && column.heading().fault() != null;
              case PHASE -> phases;
              case FLUID -> !fluid.isReduced();
              default -> column.kind().quantity() != null;
            });
  }

  private void recogniseSaturation() {
    if (hasOnePhaseValues() || find(Kind.VAPOUR_PRESSURE).isPresent()) {
      return;
    }
    SaturationEvidence evidence = SaturationEvidence.of(columns, layout, fluid);
    if (evidence == SaturationEvidence.AGAINST) {
      boolean liquid = columns.stream().anyMatch(column -> column.role().side() == Phase.LIQUID);
      phaseOfAll = liquid ? PhaseLabel.LIQUID : PhaseLabel.VAPOUR;
      reread(column -> column.role().side() != null, Term::withoutSide);
      remarks.add("The pressures follow no saturation curve, so the rows are of one phase.");
    } else if (evidence != SaturationEvidence.NONE) {
      reread(column -> column.kind() == Kind.PRESSURE, Kind.VAPOUR_PRESSURE);
    }
    if (evidence == SaturationEvidence.IN_PRESSURES) {
      remarks.add("The pressures follow the vapour-pressure curve, so the rows are at saturation.");
    }
  }

  private boolean hasOnePhaseValues() {
    return columns.stream()
        .anyMatch(
            c ->
                c.kind().differsByPhase()
                    && c.role().side() == null
                    && c.kind().quantity() != null);
  }

  private void attach(UncertaintyColumn uncertainty) {
    Optional<Column> subject = uncertainty.subject(columns, layout.isGiven());
    String fault = uncertainty.heading().fault();
    if (subject.isPresent() && fault != null) {
      throw rules.refusal(uncertainty.heading(), fault);
    }
    subject.ifPresent(column -> uncertainties.putIfAbsent(column, uncertainty));
  }

  private boolean has(Role role) {
    return columns.stream().anyMatch(column -> column.role().equals(role));
  }

  static boolean isMeasured(Column column) {
    return !column.term().is(Qualifier.CALCULATED);
  }

  boolean hasDuplicate(Column column, Predicate<Column> test) {
    return columns.stream().anyMatch(other -> column.duplicates(other) && test.test(other));
  }

  private void keep(Predicate<Column> test) {
    columns = columns.stream().filter(test).toList();
  }

  private void reread(Predicate<Column> test, Kind kind) {
    reread(test, term -> term.as(kind));
  }

  private void reread(Predicate<Column> test, UnaryOperator<Term> change) {
    List<Column> changed = new ArrayList<>();
    for (Column column : columns) {
      Column now =
          test.test(column)
              ? new Column(column.index(), column.heading().as(change.apply(column.term())), fluid)
              : column;
      UncertaintyColumn uncertainty = uncertainties.remove(column);
      if (uncertainty != null) {
        uncertainties.put(now, uncertainty);
      }
      changed.add(now);
    }
    columns = changed;
  }
}
