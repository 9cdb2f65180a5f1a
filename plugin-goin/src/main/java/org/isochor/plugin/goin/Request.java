package org.isochor.plugin.goin;

import java.util.List;
import java.util.function.Predicate;
import org.isochor.api.Analysis;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;

/**
 * What the analyses read from their input, with the paper's choices where the user makes none.
 *
 * @param input the user's input
 */
record Request(Analysis.Input input) {
  static final Analysis.Option MODEL =
      new Analysis.Option("model", Goin.ID, "the constants: goin, goin:SET or a saved fit");
  static final Analysis.Option COLDEST =
      new Analysis.Option("T_min", String.valueOf(Goin.COLDEST), "the lowest T* used");
  static final Analysis.Option HOTTEST =
      new Analysis.Option("T_max", String.valueOf(Goin.HOTTEST), "the highest T* used");

  static Analysis.Option powers(int usual) {
    return new Analysis.Option(
        "powers",
        String.valueOf(usual),
        "the highest power of y in z', up to " + Goin.COEFFICIENTS.size());
  }

  Fluid fluid() {
    return input.fluidOr(MethaneRow.FLUID);
  }

  /** Returns the model of {@link #MODEL}, which must have one of these ids. */
  ModelChoice model(String... ids) {
    ModelChoice choice = input.engine().model(input.option(MODEL.name()));
    if (!List.of(ids).contains(choice.model().id())) {
      throw new InvalidInputException(
          "This analysis is of " + String.join(" or ", ids) + ", not of " + choice);
    }
    return choice;
  }

  /** Returns the user's data, else Table 1 for methane, else the bundled tables. */
  List<DataSet> data() {
    if (!input.data().isEmpty()) {
      return input.data();
    }
    List<DataSet> own =
        fluid().name().equals(MethaneRow.FLUID)
            ? List.of(MethaneRow.measurements())
            : input.engine().bundledData(fluid());
    if (own.isEmpty()) {
      throw new InvalidInputException(
          "No data ship for " + fluid() + ": give a file with T, rho and p or Z");
    }
    return own;
  }

  /** Returns the data between {@link #COLDEST} and {@link #HOTTEST}. */
  List<DataSet> dataInRange(double epsilon) {
    double least = input.number(COLDEST.name(), "1");
    double greatest = input.number(HOTTEST.name(), "1");
    List<DataSet> kept =
        where(
            data(),
            point ->
                point.temperature() >= least * epsilon
                    && point.temperature() <= greatest * epsilon);
    if (kept.isEmpty()) {
      throw new InvalidInputException(
          "No point lies between T* = "
              + least
              + " and "
              + greatest
              + ": see the options T_min and T_max");
    }
    return kept;
  }

  /** Returns the names of the coefficients that the option of {@link #powers} frees. */
  List<String> coefficients() {
    return Goin.coefficientNames().subList(0, whole("powers", 1, Goin.COEFFICIENTS.size()));
  }

  int whole(String option, int least, int greatest) {
    double value = input.number(option, "1");
    if (value != Math.rint(value) || value < least || value > greatest) {
      throw new InvalidInputException(
          option
              + " must be a whole number from "
              + least
              + " to "
              + greatest
              + ", not "
              + input.option(option));
    }
    return (int) value;
  }

  /** Returns the points that pass a test, without the sets that are left empty. */
  static List<DataSet> where(List<DataSet> data, Predicate<DataPoint> test) {
    return data.stream()
        .map(set -> set.where(test))
        .filter(set -> !set.points().isEmpty())
        .toList();
  }
}
