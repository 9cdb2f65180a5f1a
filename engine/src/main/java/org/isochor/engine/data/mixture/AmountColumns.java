package org.isochor.engine.data.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.io.Memo;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.fluids.AmountUnit;
import org.isochor.engine.fluids.Mixtures;

/** The columns that together give one composition. One component may be left out, as the rest. */
public final class AmountColumns {
  /** Printed fractions may exceed the whole by their rounding. */
  private static final double ROUNDING = 1e-9;

  /**
   * One column.
   *
   * @param nameColumn the column that names its substance in each row; -1 if its heading does
   */
  record Amount(int index, String text, CompositionHeading heading, int nameColumn) {}

  private final Mixture mixture;
  private final DecimalMark mark;
  private final List<Amount> columns = new ArrayList<>();
  private final Memo<Integer> positions;
  private Optional<Basis> basis;

  AmountColumns(Mixture mixture, Optional<Basis> basis, DecimalMark mark) {
    this.mixture = mixture;
    this.basis = basis;
    this.mark = mark;
    positions = new Memo<>(name -> Mixtures.indexOf(mixture.components(), name));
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
                    column.heading.subject()));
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

  public Set<Integer> indices() {
    return columns.stream().map(Amount::index).collect(Collectors.toSet());
  }

  List<String> headings() {
    return columns.stream().map(Amount::text).toList();
  }

  /** Returns whether no component is left to be the rest. */
  boolean isComplete() {
    return missing().isEmpty();
  }

  public void requireEnough() {
    List<String> missing = missing();
    if (missing.size() > (columns.get(0).heading.unit().isFraction() ? 1 : 0)) {
      throw new InvalidInputException(
          "it gives %s, but no amount of %s. Add a column for each"
              .formatted(Messages.quotedList(headings()), Messages.list(missing)));
    }
  }

  String note() {
    return "Took amounts by "
        + basis.orElse(Basis.MOLE).name().toLowerCase(Locale.ROOT)
        + " from "
        + Messages.quotedList(headings())
        + (isComplete() ? "." : "; the rest is " + missing().get(0) + ".");
  }

  /** Returns whether a row gives none of the amounts. */
  public boolean isBlank(Cells row) {
    return columns.stream().allMatch(column -> Numerals.isNoValue(row.get(column.index)));
  }

  /** Returns a substance that a row has and the mixture has not, if there is one. */
  Optional<String> stranger(Cells row) {
    for (Amount column : columns) {
      String name = name(column, row);
      if (!name.isEmpty() && positions.get(name) < 0 && value(column, row) > 0) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** Reads a row that has no stranger. */
  public Mixture read(Cells row) {
    double[] amounts = new double[mixture.components().size()];
    Arrays.fill(amounts, Double.NaN);
    for (Amount column : columns) {
      String name = name(column, row);
      double value = value(column, row);
      int i = name.isEmpty() ? -1 : positions.get(name);
      if (i >= 0 && Double.isNaN(value)) {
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
    addRest(amounts);
    // A note on their sum then speaks in the file's own unit.
    double scale = columns.get(0).heading.unit().scale();
    Arrays.setAll(amounts, i -> amounts[i] / scale);
    return mixture.by(basis.orElse(Basis.MOLE), amounts);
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
                  + ". If they are in percent, say so in their headings");
    }
    amounts[open[0]] = Math.max(0, rest);
  }

  /** Returns NaN if the cell is empty. */
  private double value(Amount column, Cells row) {
    String cell = row.get(column.index);
    boolean percent = cell.endsWith("%");
    double value = mark.read(percent ? cell.substring(0, cell.length() - 1).strip() : cell);
    if (Double.isNaN(value) && !Numerals.isNoValue(cell)) {
      throw new InvalidInputException(
          "column "
              + Messages.quoted(column.text)
              + ": "
              + Messages.quoted(cell)
              + " is not a number");
    }
    return value * (percent ? 1e-2 : column.heading.unit().scale());
  }

  private static String name(Amount column, Cells row) {
    return column.nameColumn < 0 ? column.heading.subject() : row.get(column.nameColumn);
  }

  private int position(Amount column) {
    return column.nameColumn < 0 ? positions.get(column.heading.subject()) : -1;
  }

  /** Where rows name their own substances, each row tells what it lacks. */
  private List<String> missing() {
    if (columns.stream().anyMatch(column -> column.nameColumn >= 0)) {
      return List.of();
    }
    return IntStream.range(0, mixture.components().size())
        .filter(i -> columns.stream().noneMatch(column -> position(column) == i))
        .mapToObj(i -> mixture.components().get(i).name())
        .toList();
  }
}
