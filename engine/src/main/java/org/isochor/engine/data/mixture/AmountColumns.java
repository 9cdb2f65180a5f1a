package org.isochor.engine.data.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.heading.PhaseMark;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.fluids.AmountUnit;
import org.jspecify.annotations.Nullable;

/** The columns that together give one composition. One component may be left out, as the rest. */
public final class AmountColumns {
  /** Printed fractions may exceed the whole by their rounding. */
  private static final double ROUNDING = 1e-9;

  record Amount(int index, String text, CompositionHeading heading) {}

  private final Mixture mixture;
  private final DecimalMark mark;
  private final ComponentNames names;
  private final List<Amount> columns = new ArrayList<>();
  private final Map<Amount, AmountUncertainty> uncertainties = new LinkedHashMap<>();
  private Optional<Basis> basis;

  AmountColumns(Mixture mixture, Optional<Basis> basis, DecimalMark mark, ComponentNames names) {
    this.mixture = mixture;
    this.basis = basis;
    this.mark = mark;
    this.names = names;
  }

  void add(Amount column) {
    AmountUnit unit = column.heading.unit();
    for (Amount other : columns) {
      if (position(column) >= 0 && position(column) == position(other)) {
        throw new InvalidInputException(
            "columns %s and %s both hold the amount of %s. Skip one with - in --columns"
                .formatted(
                    Messages.quoted(other.text),
                    Messages.quoted(column.text),
                    mixture.components().get(position(column))));
      }
      AmountUnit its = other.heading.unit();
      boolean oneIsBare = its.equals(AmountUnit.UNSTATED) != unit.equals(AmountUnit.UNSTATED);
      if (oneIsBare || its.isFraction() != unit.isFraction()) {
        throw new InvalidInputException(
            "columns %s and %s must give their amounts in the same way"
                .formatted(Messages.quoted(other.text), Messages.quoted(column.text)));
      }
    }
    basis = AmountUnit.agreed(basis, unit.basis());
    columns.add(column);
  }

  /** Returns whether a column of uncertainties is that of an amount here, and if so takes it. */
  boolean attach(AmountUncertainty uncertainty, Predicate<Amount> isItsAmount) {
    List<Amount> own = columns.stream().filter(isItsAmount).toList();
    own.forEach(column -> uncertainties.putIfAbsent(column, uncertainty));
    return !own.isEmpty();
  }

  public Set<Integer> indices() {
    return columns.stream().map(Amount::index).collect(Collectors.toSet());
  }

  /** Returns the basis that the headings or the user state. */
  public Optional<Basis> basis() {
    return basis;
  }

  /** Returns whether the headings have x, y or z, which stand for mole fractions. */
  public boolean hasSymbol() {
    return !first().symbol().isEmpty();
  }

  /** Returns whether the headings say neither "fraction" nor "percent" by a unit. */
  public boolean isBare() {
    return first().unit().equals(AmountUnit.UNSTATED);
  }

  public @Nullable PhaseMark phaseMark() {
    return first().phase();
  }

  private CompositionHeading first() {
    return columns.get(0).heading;
  }

  public List<String> headings() {
    return columns.stream().map(Amount::text).toList();
  }

  /** Returns whether no component is left to be the rest. */
  boolean isComplete() {
    return missing().isEmpty();
  }

  public void requireEnough() {
    List<String> missing = missing();
    boolean numbered = first().subject().isEmpty() && !first().number().isEmpty();
    if (!numbered && missing.size() > (columns.get(0).heading.unit().isFraction() ? 1 : 0)) {
      throw new InvalidInputException(
          "it gives %s, but no amount of %s. Add a column for each"
              .formatted(Messages.quotedList(headings()), Messages.list(missing)));
    }
  }

  /** Takes what the amounts are called. */
  public String note(String subject) {
    List<String> sources = new ArrayList<>();
    for (Amount column : columns) {
      AmountUncertainty uncertainty = uncertainties.get(column);
      boolean unnamed = column.heading.subject().isEmpty();
      sources.add(
          Messages.quoted(column.text)
              + names
                  .fixed(column.heading)
                  .filter(name -> unnamed)
                  .map(name -> " (" + name + ")")
                  .orElse("")
              + (uncertainty == null ? "" : " +/- " + Messages.quoted(uncertainty.text())));
    }
    return "Took "
        + subject
        + " by "
        + basis.orElse(Basis.MOLE).name().toLowerCase(Locale.ROOT)
        + " from "
        + Messages.list(sources)
        + (missing().size() == 1 ? "; the rest is " + missing().get(0) + "." : ".");
  }

  /** Returns whether a row gives none of the amounts. */
  public boolean isBlank(Cells row) {
    return columns.stream().allMatch(column -> Numerals.isNoValue(row.get(column.index)));
  }

  /** Returns the substances that a row has some of. */
  Stream<String> present(Cells row) {
    return columns.stream()
        .filter(column -> value(column, row) > 0)
        .map(column -> names.of(column.heading, row))
        .filter(name -> !name.isEmpty());
  }

  /** Reads a row that has no stranger. Its amounts are normalised. */
  public Mixture read(Cells row) {
    return mixture.by(basis.orElse(Basis.MOLE), amounts(row));
  }

  /** Reads a measurement, whose fractions must add up: otherwise they are not what they seem. */
  public Sample measured(Cells row) {
    double[] amounts = amounts(row);
    double sum = Arrays.stream(amounts).sum();
    AmountUnit unit = first().unit();
    if (unit.isFraction() && !Sample.isWhole(sum * unit.scale()) && !Sample.isWhole(sum / 100)) {
      throw new InvalidInputException(
          "%s add up to %s. If a component is missing, add it to -f; if they are of two liquids, head them as in x_%s and x2_%3$s"
              .formatted(
                  Messages.quotedList(headings()), (float) sum, mixture.components().get(0)));
    }
    Sample sample = new Sample(mixture.by(basis.orElse(Basis.MOLE), amounts), 0);
    for (Amount column : columns) {
      int i = names.indexOf(names.of(column.heading, row));
      sample = i < 0 ? sample : sample.withUncertainty(i, uncertainty(column, row) / sum);
    }
    return sample;
  }

  /** Returns the amounts in the file's own unit, in which a note on their sum then speaks. */
  private double[] amounts(Cells row) {
    double[] amounts = new double[mixture.components().size()];
    Arrays.fill(amounts, Double.NaN);
    for (Amount column : columns) {
      String name = names.of(column.heading, row);
      double value = value(column, row);
      int i = names.indexOf(name);
      // Where rows name their own components, the last of a shorter row is the rest.
      if (i >= 0
          && Double.isNaN(value)
          && (names.columns().isEmpty() || !first().unit().isFraction())) {
        throw new InvalidInputException(
            "column "
                + Messages.quoted(column.text)
                + " is empty. Write 0 for a component that is absent");
      }
      if (i >= 0 ? !Double.isNaN(amounts[i]) : value != 0 && !Double.isNaN(value)) {
        throw new InvalidInputException(
            "column "
                + Messages.quoted(column.text)
                + " is of no component, or of one that has its amount");
      }
      if (i >= 0) {
        amounts[i] = value;
      }
    }
    List<Integer> system = names.system(row).stream().map(names::indexOf).toList();
    for (int i = 0; i < amounts.length && system.size() > 1; i++) {
      amounts[i] = Double.isNaN(amounts[i]) && !system.contains(i) ? 0 : amounts[i];
    }
    addRest(amounts);
    Arrays.setAll(amounts, i -> amounts[i] / first().unit().scale());
    return amounts;
  }

  private void addRest(double[] amounts) {
    int[] open = IntStream.range(0, amounts.length).filter(i -> Double.isNaN(amounts[i])).toArray();
    if (open.length == 0) {
      return;
    }
    Fluid last = mixture.components().get(open[0]);
    double rest = 1 - Arrays.stream(amounts).filter(amount -> !Double.isNaN(amount)).sum();
    if (open.length > 1 || rest < -ROUNDING) {
      throw new InvalidInputException(
          open.length > 1
              ? "it gives no amount of " + last
              : "its fractions exceed 1, and leave no rest for "
                  + last
                  + ". If they are in percent, say so in their headings, as in 'x_"
                  + mixture.components().get(0)
                  + " (%)'");
    }
    amounts[open[0]] = Math.max(0, rest);
  }

  /** Returns NaN if the cell is empty. */
  private double value(Amount column, Cells row) {
    String cell = row.get(column.index);
    double value = number(Numerals.estimate(withoutPercent(cell)).value(), column.text);
    return value * (cell.endsWith("%") ? 1e-2 : column.heading.unit().scale());
  }

  /** Returns the uncertainty in the file's own unit; NaN if there is none. */
  private double uncertainty(Amount column, Cells row) {
    String cell = row.get(column.index);
    Numerals.Estimate own = Numerals.estimate(cell);
    AmountUncertainty separate = uncertainties.get(column);
    String written =
        own.uncertainty() != null || separate == null
            ? own.uncertainty()
            : row.get(separate.index()).replaceFirst("^(±|\\+/-) ?", "");
    // In percent it may be relative or absolute.
    if (written == null || written.endsWith("%") || cell.endsWith("%")) {
      return Double.NaN;
    }
    if (own.uncertainty() != null || separate == null) {
      return number(written, column.text) * mark.stepOfUncertainty(own);
    }
    return number(written, separate.text())
        * separate.factor()
        * (separate.relative() ? number(cell, column.text) : 1);
  }

  private static String withoutPercent(String cell) {
    return cell.endsWith("%") ? cell.substring(0, cell.length() - 1).strip() : cell;
  }

  private double number(String cell, String heading) {
    double value = mark.read(cell);
    if (Double.isNaN(value) && !Numerals.isNoValue(cell)) {
      throw new InvalidInputException(
          "column " + Messages.quoted(heading) + ": " + Messages.quoted(cell) + " is not a number");
    }
    return value;
  }

  private int position(Amount column) {
    return names.fixed(column.heading).map(names::indexOf).orElse(-1);
  }

  /** Where rows name their own substances, each row tells what it lacks. */
  private List<String> missing() {
    if (!names.columns().isEmpty()) {
      return List.of();
    }
    return IntStream.range(0, mixture.components().size())
        .filter(i -> columns.stream().noneMatch(column -> position(column) == i))
        .mapToObj(i -> mixture.components().get(i).name())
        .toList();
  }
}
