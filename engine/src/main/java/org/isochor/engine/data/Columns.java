package org.isochor.engine.data;

import java.util.ArrayList;
import java.util.Arrays;
import org.isochor.api.model.Fluid;
import java.util.HashSet;
import org.isochor.api.error.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.isochor.api.thermo.Phase;
import java.util.function.Predicate;
import org.isochor.api.data.Quantity;
import java.util.Set;
import java.util.stream.Stream;
import org.isochor.api.unit.Unit;

import org.isochor.engine.data.Vocabulary.Mark;
import org.isochor.engine.data.Vocabulary.Term;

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

  private static final Set<String> SKIP = Set.of("", "-", "_");

  private final Layout layout;
  private final Fluid fluid;
  private final Purpose purpose;
  private final Map<Column, Uncertainty> uncertainties = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<String> arbitraryZero = new ArrayList<>();
  private List<Column> columns = new ArrayList<>();

  Columns(Layout layout, Fluid fluid, Purpose purpose) {
    this.layout = layout;
    this.fluid = fluid;
    this.purpose = purpose;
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
    keep(column -> fault(column) == null || !hasRival(column, other -> fault(other) == null));
    columns.forEach(this::check);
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
    return Stream.of("sound spd.", "surf. tension")
        .allMatch(
            start ->
                layout.headings().stream().anyMatch(h -> h.toLowerCase(Locale.ROOT).startsWith(start)));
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
      if (seen.add(column.role()) && !(purpose == Purpose.DATA && column.kind().hasArbitraryZero())) {
        boolean assumed = column.heading().unit() == null && needsUnit(column) && !fluid.isReduced();
        read.add(
            column.role().key()
                + " from "
                + column.name()
                + (assumed ? " in " + column.term().siUnit() : "")
                + (uncertainty == null ? "" : " +/- " + Wording.quoted(uncertainty.heading().text())));
      }
    }
    left.removeIf(heading -> SKIP.contains(heading) || arbitraryZero.contains(heading));
    List<String> notes = new ArrayList<>(List.of("Took " + String.join(", ", read) + "."));
    notes.addAll(remarks);
    if (!arbitraryZero.isEmpty()) {
      notes.add("Not scored, as their zero is arbitrary: " + Wording.quotedList(arbitraryZero) + ".");
    }
    if (!left.isEmpty()) {
      notes.add("Left out " + Wording.quotedList(left) + ".");
    }
    return notes;
  }

  private @Nullable Heading heading(int index) {
    String text = layout.headings().get(index);
    Heading heading = Heading.parse(text, layout.unit(index));
    if (heading == null && layout.isGiven() && !SKIP.contains(text)) {
      throw new InvalidInputException(
          "--columns: "
              + Wording.quoted(text)
              + " is not a known column. Write - to skip it, or give a unit in brackets after one of "
              + String.join(", ", knownKeys()));
    }
    return heading;
  }

  private List<String> knownKeys() {
    return purpose == Purpose.INPUT
        ? List.of("T", "p", "rho", "v", "h", "s", "u", "quality")
        : Stream.concat(Arrays.stream(Quantity.values()).map(Quantity::key), Stream.of("v", "u(rho)"))
            .toList();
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
        && Stream.of(Kind.RESIDUAL_ENERGY, Kind.ENTHALPY, Kind.ENTROPY).allMatch(k -> find(k).isEmpty())) {
      reread(column -> column.kind() == Kind.ENERGY, Kind.RESIDUAL_ENERGY);
      remarks.add(
          "In reduced units the energy is taken as potential energy per particle;"
              + " if it includes 3T/2, skip it with --columns.");
    }
    columns.stream()
        .filter(column -> column.kind().hasArbitraryZero())
        .forEach(column -> arbitraryZero.add(layout.headings().get(column.index())));
    boolean differences = bothEnthalpies || find(Kind.PHASE).isPresent();
    keep(
        column ->
            switch (column.kind()) {
              case ENTHALPY -> differences && fault(column) == null;
              case FLUID -> !fluid.isReduced();
              default -> column.kind() == Kind.PHASE || column.kind().quantity() != null;
            });
  }

  /** Beside properties of the saturated phases, a pressure is the vapour pressure. */
  private void recogniseSaturation() {
    List<Column> sided = columns.stream().filter(column -> column.role().side() != null).toList();
    boolean onePhase =
        columns.stream()
            .anyMatch(c -> c.kind().differsByPhase() && c.role().side() == null && c.kind().quantity() != null);
    if (onePhase || find(Kind.PRESSURE).isEmpty() || find(Kind.VAPOUR_PRESSURE).isPresent()) {
      return;
    }
    boolean sure =
        sided.stream().map(column -> column.role().side()).distinct().count() == 2
            || find(Kind.VAPORISATION).isPresent()
            || columns.stream().anyMatch(column -> column.term().is(Mark.SATURATED))
            || sided.stream().anyMatch(c -> c.heading().name().equalsIgnoreCase(c.role().key()));
    if (sure) {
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

  private void attach(Uncertainty uncertainty) {
    Heading heading = uncertainty.heading();
    Unit unit = heading.unit();
    boolean relative = unit != null && Heading.fits(unit, "1");
    // An "error" in percent is as often the deviation from some equation.
    if (relative && heading.name().toLowerCase(Locale.ROOT).contains("error") && !layout.isGiven()) {
      return;
    }
    Term term = heading.term();
    for (Column column : columns) {
      boolean named =
          term == null
              ? column.index() == uncertainty.index() - 1
              : names(term, column) && term.is(Mark.VOLUME) == column.term().is(Mark.VOLUME);
      if (named
          && !column.kind().isLabel()
          && (unit == null || relative || Heading.fits(unit, column.term().siUnit()))) {
        if (heading.fault() != null) {
          throw refusal(heading, heading.fault());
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

  private void check(Column column) {
    String fault = fault(column);
    if (fault != null) {
      throw refusal(column.heading(), fault);
    }
    for (Column other : columns) {
      if (other.index() < column.index()
          && areRivals(other, column)
          && other.term().is(Mark.VOLUME) == column.term().is(Mark.VOLUME)
          && String.valueOf(other.heading().unit()).equalsIgnoreCase(String.valueOf(column.heading().unit()))) {
        throw new InvalidInputException(
            "columns "
                + other.name()
                + " and "
                + column.name()
                + " both hold "
                + column.role().key()
                + ". Remove one, or skip it with - in --columns");
      }
    }
  }

  private @Nullable String fault(Column column) {
    Heading heading = column.heading();
    Term term = column.term();
    if (heading.fault() != null || column.kind().isLabel()) {
      return heading.fault();
    }
    if (term.is(Mark.SATURATED) && column.kind().differsByPhase() && column.role().side() == null) {
      return "it does not say whether it is the saturated liquid's or the vapour's";
    }
    if (!needsUnit(column)) {
      return null;
    }
    if (fluid.isReduced()) {
      return heading.unit() == null
          ? null
          : "it has a unit, but the fluid is reduced; name the real fluid with -f";
    }
    if (heading.unit() != null) {
      return null;
    }
    if (heading.isStarred()) {
      return "it is in reduced units, which need the fluid 'reduced'";
    }
    boolean plainlySi = term.is(Mark.SYMBOL) ? !term.is(Mark.PLAIN) : !term.siUnit().contains("mol");
    return purpose == Purpose.INPUT && plainlySi
        ? null
        : "it has no unit, such as " + Wording.quoted(heading.name() + " (" + term.siUnit() + ")");
  }

  private static boolean needsUnit(Column column) {
    return !column.term().siUnit().equals("1");
  }

  private InvalidInputException refusal(Heading heading, String cause) {
    return new InvalidInputException(
        "column "
            + Wording.quoted(heading.text())
            + ": "
            + Wording.sentence(Wording.printable(cause))
            + (layout.isGiven()
                ? " Correct it in --columns"
                : " Edit the heading, or name all the columns with --columns (- skips one)"));
  }

  private boolean has(Role role) {
    return columns.stream().anyMatch(column -> column.role().equals(role));
  }

  private static boolean isMeasured(Column column) {
    return !column.term().is(Mark.CALCULATED);
  }

  private boolean hasRival(Column column, Predicate<Column> test) {
    return columns.stream().anyMatch(other -> areRivals(column, other) && test.test(other));
  }

  private static boolean areRivals(Column one, Column other) {
    return one.index() != other.index() && one.role().equals(other.role());
  }

  private void keep(Predicate<Column> test) {
    columns = columns.stream().filter(test).toList();
  }

  private void reread(Predicate<Column> test, Kind kind) {
    List<Column> changed = new ArrayList<>();
    for (Column column : columns) {
      Column now =
          test.test(column) ? new Column(column.index(), column.heading().as(kind), fluid) : column;
      Uncertainty uncertainty = uncertainties.remove(column);
      if (uncertainty != null) {
        uncertainties.put(now, uncertainty);
      }
      changed.add(now);
    }
    columns = changed;
  }
}
