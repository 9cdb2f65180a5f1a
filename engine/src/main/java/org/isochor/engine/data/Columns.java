package org.isochor.engine.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Phase;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.Vocabulary.Mark;
import org.isochor.engine.data.Vocabulary.Term;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table are read, and as what. */
final class Columns {
  /** What the table is for. */
  enum Purpose {
    /** Values to compare with, which must state their units. */
    DATA,
    /** States to compute, where a bare symbol is SI. */
    INPUT
  }

  /** A column of uncertainties. */
  record Uncertainty(int index, Heading heading) {}

  static final String SURFACE_TENSION = "surf. tension";

  private static final Set<String> SKIP = Set.of("", "-", "_");

  private static final Pattern COMPOSITION =
      Pattern.compile("(?i)[xyw]_?\\(?[12]\\)?|(mole?|mass)[ _]fraction.*");

  private final Layout layout;
  private final Fluid fluid;
  private final Purpose purpose;
  private final HeadingRules rules;
  private final Map<Column, Uncertainty> uncertainties = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<String> arbitraryZero = new ArrayList<>();
  private List<Column> columns = new ArrayList<>();
  private PhaseLabel phaseOfAll = PhaseLabel.UNSTATED;
  private final boolean webBookSaturation;

  Columns(Layout layout, Fluid fluid, Purpose purpose) {
    this.layout = layout;
    this.fluid = fluid;
    this.purpose = purpose;
    rules = new HeadingRules(fluid, purpose == Purpose.INPUT, layout.isGiven());
    webBookSaturation = indexOf("sound spd.") >= 0 && indexOf(SURFACE_TENSION) >= 0;
    List<Uncertainty> unattached = new ArrayList<>();
    for (int i = 0; i < layout.headings().size(); i++) {
      Heading heading = heading(i);
      if (heading != null && heading.isUncertainty()) {
        unattached.add(new Uncertainty(i, heading));
      } else if (heading != null) {
        columns.add(new Column(i, heading, fluid));
      }
    }
    if (purpose == Purpose.DATA) {
      keepData();
    } else {
      keep(column -> column.kind().input() != null && column.role().side() == null);
    }
    keep(column -> !column.term().is(Mark.CALCULATED) || !hasRival(column, Columns::isMeasured));
    keep(
        column ->
            rules.fault(column) == null || !hasRival(column, other -> rules.fault(other) == null));
    rules.check(columns);
    if (purpose == Purpose.DATA) {
      unattached.forEach(this::attach);
      recogniseSaturation();
    }
  }

  /** Returns the columns that are read, labels included, in the file's order. */
  List<Column> all() {
    return columns;
  }

  Optional<Column> find(Kind kind) {
    return columns.stream().filter(column -> column.kind() == kind).findFirst();
  }

  @Nullable Uncertainty uncertaintyOf(Column column) {
    return uncertainties.get(column);
  }

  /** Returns whether these are the headings of a NIST WebBook saturation table. */
  boolean isWebBookSaturation() {
    return webBookSaturation;
  }

  /** Returns the phase that the headings give to every row. */
  PhaseLabel phaseOfAll() {
    return phaseOfAll;
  }

  /** Returns the first column whose own heading starts with lower-case text; -1 if none does. */
  int indexOf(String start) {
    return IntStream.range(0, layout.written().size())
        .filter(i -> layout.written().get(i).toLowerCase(Locale.ROOT).startsWith(start))
        .findFirst()
        .orElse(-1);
  }

  /** Says what each column was taken for, and which were left out. */
  List<String> notes() {
    List<String> read = new ArrayList<>();
    List<String> left = new ArrayList<>(layout.headings());
    Set<Role> seen = new HashSet<>();
    for (Column column : columns) {
      left.set(column.index(), "");
      Uncertainty uncertainty = uncertainties.get(column);
      if (uncertainty != null) {
        left.set(uncertainty.index(), "");
      }
      boolean second = column.isVolume() && hasRival(column, other -> !other.isVolume());
      if (!second
          && seen.add(column.role())
          && !(purpose == Purpose.DATA && column.kind().hasArbitraryZero())) {
        boolean assumed =
            column.heading().unit() == null && column.needsUnit() && !fluid.isReduced();
        read.add(
            column.role().key()
                + " from "
                + column.name()
                + (column.heading().isNegated() ? " with the sign reversed" : "")
                + (assumed ? " in " + column.term().siUnit() : "")
                + (uncertainty == null
                    ? ""
                    : " +/- " + Wording.quoted(uncertainty.heading().text())));
      }
    }
    left.removeIf(heading -> SKIP.contains(heading) || arbitraryZero.contains(heading));
    List<String> notes = new ArrayList<>(List.of("Took " + String.join(", ", read) + "."));
    notes.addAll(remarks);
    if (!arbitraryZero.isEmpty()) {
      notes.add(
          "Not scored, as their zero is arbitrary: " + Wording.quotedList(arbitraryZero) + ".");
    }
    if (purpose == Purpose.DATA && !left.isEmpty()) {
      notes.add("Left out " + Wording.quotedList(left) + ".");
      left.stream()
          .filter(heading -> COMPOSITION.matcher(heading).matches())
          .limit(1)
          .map(Wording::quoted)
          .forEach(
              heading ->
                  notes.add(heading + " may be a mixture's, but every row is taken as pure."));
    }
    return notes;
  }

  private @Nullable Heading heading(int index) {
    String text = layout.headings().get(index);
    Heading heading = Heading.parse(text, layout.unit(index));
    if (heading == null && layout.isGiven() && !SKIP.contains(text)) {
      throw rules.unknown(text);
    }
    return heading;
  }

  private void keepData() {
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

  /** Beside properties of the saturated phases, a pressure is the vapour pressure. */
  private void recogniseSaturation() {
    List<Column> sided = columns.stream().filter(column -> column.role().side() != null).toList();
    if (hasOnePhaseValues()
        || find(Kind.PRESSURE).isEmpty()
        || find(Kind.VAPOUR_PRESSURE).isPresent()) {
      return;
    }
    boolean sure =
        sided.stream().map(column -> column.role().side()).distinct().count() == 2
            || find(Kind.VAPORISATION).isPresent()
            || columns.stream().anyMatch(column -> column.term().is(Mark.SATURATED));
    if (!sure && !sided.isEmpty() && liesOffSaturation()) {
      phaseOfAll =
          sided.get(0).role().side() == Phase.LIQUID ? PhaseLabel.LIQUID : PhaseLabel.VAPOUR;
      reread(column -> column.role().side() != null, Term::withoutSide);
      remarks.add("The pressures follow no saturation curve, so the rows are of one phase.");
    } else if (sure
        || sided.stream().anyMatch(c -> c.heading().name().equalsIgnoreCase(c.role().key()))) {
      reread(column -> column.kind() == Kind.PRESSURE, Kind.VAPOUR_PRESSURE);
    } else if (!sided.isEmpty()) {
      throw new InvalidInputException(
          "column "
              + sided.get(0).name()
              + " may be at saturation or at any pressure. For saturation, head the pressure p_sat;"
              + " otherwise head this column "
              + sided.get(0).kind().key()
              + ". Edit the heading, or give --columns");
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

  private boolean liesOffSaturation() {
    Optional<Column> temperature = find(Kind.TEMPERATURE);
    return temperature.isPresent()
        && SaturationCurve.isRuledOut(
            layout.data(), temperature.get(), find(Kind.PRESSURE).orElseThrow());
  }

  private void attach(Uncertainty uncertainty) {
    Heading heading = uncertainty.heading();
    Unit unit = heading.unit();
    boolean relative = unit != null && Heading.fits(unit, "1");
    // An "error" in percent is as often the deviation from some equation.
    if (relative
        && heading.name().toLowerCase(Locale.ROOT).contains("error")
        && !layout.isGiven()) {
      return;
    }
    Term term = heading.term();
    for (Column column : columns) {
      boolean named =
          term == null
              ? column.index() == uncertainty.index() - 1
              : names(term, column) && term.is(Mark.VOLUME) == column.isVolume();
      if (named
          && !column.kind().isLabel()
          && (unit == null || relative || Heading.fits(unit, column.term().siUnit()))) {
        if (heading.fault() != null) {
          throw rules.refusal(heading, heading.fault());
        }
        uncertainties.putIfAbsent(column, uncertainty);
        return;
      }
    }
  }

  private static boolean names(Term uncertainty, Column column) {
    Heading asWritten = Heading.parse(column.heading().text());
    Term written = asWritten == null ? null : asWritten.term();
    return uncertainty.role().equals(column.role())
        || (written != null && uncertainty.role().equals(written.role()));
  }

  private boolean has(Role role) {
    return columns.stream().anyMatch(column -> column.role().equals(role));
  }

  private static boolean isMeasured(Column column) {
    return !column.term().is(Mark.CALCULATED);
  }

  private boolean hasRival(Column column, Predicate<Column> test) {
    return columns.stream().anyMatch(other -> column.rivals(other) && test.test(other));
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
      Uncertainty uncertainty = uncertainties.remove(column);
      if (uncertainty != null) {
        uncertainties.put(now, uncertainty);
      }
      changed.add(now);
    }
    columns = changed;
  }
}
