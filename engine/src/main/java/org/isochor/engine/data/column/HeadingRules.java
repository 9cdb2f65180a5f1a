package org.isochor.engine.data.column;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.Qualifier;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * What a heading must say before its column is read, and the remedy where it does not.
 *
 * @param input whether the columns are states to compute, so that a bare symbol is SI
 * @param given whether the headings are the user's
 */
record HeadingRules(Fluid fluid, boolean input, boolean given) {
  private static final String NO_UNIT = "it has no unit";

  /** Fails on the first fault, or on two columns that cannot be told apart. */
  void check(List<Column> columns) {
    List<Column> unitless =
        columns.stream().filter(column -> NO_UNIT.equals(fault(column))).toList();
    if (!unitless.isEmpty()) {
      throw new InvalidInputException(
          "no unit is given for "
              + (unitless.size() == 1 ? "column " : "columns ")
              + Messages.list(unitless.stream().map(Column::name).toList())
              + ". Write units as in 'T (K)' or 'p / bar'. "
              + remedy());
    }
    for (Column column : columns) {
      String fault = fault(column);
      if (fault != null) {
        throw refusal(column.heading(), fault);
      }
      for (Column other : columns) {
        if (column.duplicates(other) && unit(column).equalsIgnoreCase(unit(other))) {
          throw new InvalidInputException(
              "columns "
                  + column.name()
                  + " and "
                  + other.name()
                  + " both hold "
                  + column.role().key()
                  + ". Remove one, or skip it with - in --columns");
        }
      }
    }
  }

  /** Returns why a column cannot be read; null if it can. */
  @Nullable String fault(Column column) {
    Heading heading = column.heading();
    Term term = column.term();
    if (heading.fault() != null) {
      return heading.fault();
    }
    if (term.is(Qualifier.SATURATED)
        && column.kind().differsByPhase()
        && column.role().side() == null) {
      return "it does not say whether it is the saturated liquid's or the vapour's";
    }
    if (!column.needsUnit()) {
      return null;
    }
    if (heading.unit() != null) {
      return fluid.isReduced()
          ? "it has a unit, but the fluid is reduced; name the real one with -f"
          : null;
    }
    if (fluid.isReduced()) {
      return null;
    }
    if (heading.isStarred()) {
      return "it is in reduced units, which need -f reduced";
    }
    // "rho" is molar, as on the command line; "density" may as well be by mass.
    boolean plainlySi =
        !term.siUnit().contains("mol") || (term.is(Qualifier.SYMBOL) && !term.is(Qualifier.PLAIN));
    return input && plainlySi ? null : NO_UNIT;
  }

  InvalidInputException refusal(Heading heading, String cause) {
    return new InvalidInputException(
        "column "
            + Messages.quoted(heading.text())
            + ": "
            + Messages.sentence(Messages.printable(cause))
            + " "
            + remedy());
  }

  InvalidInputException unknown(String heading) {
    List<String> keys =
        input
            ? List.of("T", "p", "rho", "v", "h", "s", "u", "quality")
            : Stream.concat(
                    Arrays.stream(Quantity.values())
                        .filter(quantity -> !quantity.isOfMixtures())
                        .map(Quantity::key),
                    Stream.of("v", "u(rho)"))
                .toList();
    return new InvalidInputException(
        "--columns: "
            + Messages.quoted(heading)
            + " is not a known column. Write - to skip it, or a fitting unit in brackets after one of "
            + String.join(", ", keys));
  }

  private String remedy() {
    return given
        ? "Correct it in --columns"
        : "Edit the heading, or name all the columns with --columns (- skips one)";
  }

  private static String unit(Column column) {
    return (column.isVolume() ? "volume in " : "") + column.heading().unit();
  }
}
