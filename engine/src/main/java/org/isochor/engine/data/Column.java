package org.isochor.engine.data;

import java.util.Objects;
import org.isochor.api.model.Fluid;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.Vocabulary.Mark;
import org.isochor.engine.data.Vocabulary.Term;
import org.jspecify.annotations.Nullable;

/** A column of values that is read, with the way from its unit to SI. */
final class Column {
  private static final Unit PURE_NUMBER = Unit.parse("1");

  private final int index;
  private final Heading heading;
  private final Term term;
  private final Unit si;
  private final double molarMass;
  private final boolean negated;

  Column(int index, Heading heading, Fluid fluid) {
    this.index = index;
    this.heading = heading;
    this.term = Objects.requireNonNull(heading.term());
    this.si = Unit.parse(term.siUnit());
    this.molarMass = fluid.molarMass();
    this.negated = heading.isNegated();
  }

  int index() {
    return index;
  }

  Heading heading() {
    return heading;
  }

  Term term() {
    return term;
  }

  Kind kind() {
    return term.kind();
  }

  Role role() {
    return term.role();
  }

  String name() {
    return Wording.quoted(heading.text());
  }

  boolean isVolume() {
    return term.is(Mark.VOLUME);
  }

  boolean needsUnit() {
    return !term.siUnit().equals("1");
  }

  /** Returns whether another column holds the same thing. */
  boolean rivals(Column other) {
    return index != other.index && role().equals(other.role());
  }

  /** Converts a value as written; a volume becomes a density. */
  double toSi(double value) {
    double converted = convert(heading.unit(), negated ? -value : value);
    return isVolume() ? 1 / converted : converted;
  }

  /**
   * Converts an uncertainty to an absolute one in SI units.
   *
   * @param stated the heading of the uncertainty's own column; null if it shares the value's cell
   * @param value the value, in SI units
   */
  double uncertaintyToSi(double uncertainty, @Nullable Heading stated, double value) {
    Unit own = stated == null ? null : stated.unit();
    double standard = uncertainty / (stated == null ? 1 : stated.coverage());
    if (own != null && Heading.fits(own, "1")) {
      return own.convert(standard, PURE_NUMBER) * Math.abs(value);
    }
    if (stated != null && stated.term() != null && stated.term().is(Mark.RELATIVE)) {
      return standard * Math.abs(value);
    }
    Unit unit = own == null ? heading.unit() : own;
    double difference = standard * (convert(unit, 1) - convert(unit, 0));
    return isVolume() ? difference * value * value : difference;
  }

  private double convert(@Nullable Unit unit, double value) {
    return unit == null ? value : unit.convert(value, si, molarMass);
  }
}
