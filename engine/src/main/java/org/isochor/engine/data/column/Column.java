package org.isochor.engine.data.column;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.isochor.api.model.Fluid;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Qualifier;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/** A column of values that is read, with the way from its unit to SI. */
public final class Column {
  private static final Unit PURE_NUMBER = Unit.parse("1");

  private final int index;
  private final Heading heading;
  private final Term term;
  private final Unit si;
  private final double molarMass;
  private final boolean negated;

  public Column(int index, Heading heading, Fluid fluid) {
    this.index = index;
    this.heading = heading;
    this.term = Objects.requireNonNull(heading.term());
    this.si = Unit.parse(term.siUnit());
    this.molarMass = fluid.molarMass();
    this.negated = heading.isNegated();
  }

  static Optional<Column> find(List<Column> columns, Kind kind) {
    return columns.stream().filter(column -> column.kind() == kind).findFirst();
  }

  public int index() {
    return index;
  }

  public Heading heading() {
    return heading;
  }

  public Term term() {
    return term;
  }

  public Kind kind() {
    return term.kind();
  }

  public Role role() {
    return term.role();
  }

  public String name() {
    return Messages.quoted(heading.text());
  }

  public boolean isVolume() {
    return term.is(Qualifier.VOLUME);
  }

  boolean needsUnit() {
    return !term.siUnit().equals("1");
  }

  /** Returns whether another column holds the same thing. */
  boolean duplicates(Column other) {
    return index != other.index && role().equals(other.role());
  }

  /**
   * Returns the value of a sampled row in SI units; NaN if it has none. The decimal mark is not yet
   * known, so a number that could be read in two ways counts for nothing.
   */
  double sampled(Cells row) {
    String cell = Numerals.estimate(row.get(index)).value();
    double point = Numerals.parse(cell, '.');
    double comma = Numerals.parse(cell, ',');
    if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
      return toSi(Double.isNaN(point) ? comma : point);
    }
    return Double.NaN;
  }

  /** Converts a value as written; a volume becomes a density. */
  public double toSi(double value) {
    return toSi(value, Double.NaN);
  }

  /** Does the same with the molar mass of one row's mixture; NaN stands for the fluid's. */
  public double toSi(double value, double ownMolarMass) {
    double converted = convert(heading.unit(), negated ? -value : value, ownMolarMass);
    return isVolume() ? 1 / converted : converted;
  }

  /**
   * Converts an uncertainty to an absolute one in SI units.
   *
   * @param stated the heading of the uncertainty's own column; null if it shares the value's cell
   * @param value the value, in SI units
   * @param ownMolarMass as for {@link #toSi(double, double)}
   */
  public double uncertaintyToSi(
      double uncertainty, @Nullable Heading stated, double value, double ownMolarMass) {
    Unit own = stated == null ? null : stated.unit();
    double standard = uncertainty / (stated == null ? 1 : stated.coverage());
    if (own != null && Heading.fits(own, "1")) {
      return own.convert(standard, PURE_NUMBER) * Math.abs(value);
    }
    if (stated != null && stated.term() != null && stated.term().is(Qualifier.RELATIVE)) {
      return standard * Math.abs(value);
    }
    Unit unit = own == null ? heading.unit() : own;
    double difference =
        standard * (convert(unit, 1, ownMolarMass) - convert(unit, 0, ownMolarMass));
    return isVolume() ? difference * value * value : difference;
  }

  private double convert(@Nullable Unit unit, double value, double ownMolarMass) {
    return unit == null
        ? value
        : unit.convert(value, si, Double.isNaN(ownMolarMass) ? molarMass : ownMolarMass);
  }
}
