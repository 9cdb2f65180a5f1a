package org.isochor.engine.fluids;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.isochor.engine.fluids.HeatCapacityTable.Entry;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Rebuilds ideal-gas.tsv from the table of heat capacities. */
@Tag("on-demand")
class IdealGasRebuildTests {
  private static final Path TARGET =
      Path.of("src/main/resources/org/isochor/engine/fluids/ideal-gas.tsv");

  private static final int MAX_TERMS = 6;
  private static final int STARTS = 40;

  /** A hot limit 1 % from the classical one costs as much as a point at the tolerance. */
  private static final double LIMIT_WEIGHT = 100;

  @Test
  void rebuild() throws IOException {
    StringBuilder text =
        new StringBuilder(
            """
            # Written by IdealGasRebuildTests, from heat capacities computed with CoolProp 8.0.0.
            name\tT min (K)\tT max (K)\tconstant\tpairs of n and theta (K)
            """);
    List<String> unfitted = new ArrayList<>();
    Map<String, String[]> fluids = Catalogue.table("fluids.tsv");
    Map<String, String[]> rows = Catalogue.table("ideal-gas.tsv");
    for (Map.Entry<String, List<Entry>> fluid : HeatCapacityTable.read().entrySet()) {
      String formula = fluids.get(fluid.getKey())[4];
      List<Entry> table = fluid.getValue();
      double limit = HeatCapacityTable.classicalLimit(formula);
      double tolerance = HeatCapacityTable.tolerance(fluid.getKey());
      // A row that still fits is kept, so that results do not change for nothing.
      Optional<double[]> terms =
          Optional.ofNullable(rows.get(fluid.getKey()))
              .map(row -> Stream.of(row).skip(3).mapToDouble(Double::parseDouble).toArray())
              .filter(new Problem(table, limit, tolerance, false)::isGood)
              .or(() -> new Problem(table, limit, tolerance, false).fewestTerms())
              // Negative terms are for the hydrogens, whose rotational heat capacity overshoots.
              .or(() -> new Problem(table, limit, tolerance, true).fewestTerms());
      if (terms.isEmpty()) {
        unfitted.add(fluid.getKey());
        continue;
      }
      text.append(fluid.getKey());
      // The table stops 1 % short of each end of the reference equation's range.
      double lowest = table.get(0).temperature() / 1.01;
      double highest = table.get(table.size() - 1).temperature() / 0.99;
      text.append('\t')
          .append(new BigDecimal(lowest, new MathContext(3, RoundingMode.DOWN)).toPlainString());
      text.append('\t').append(new BigDecimal(highest, new MathContext(3)).toPlainString());
      for (double value : terms.get()) {
        text.append('\t').append(new BigDecimal(value, new MathContext(7)).toPlainString());
      }
      text.append('\n');
    }
    assertEquals(List.of(), unfitted);
    Files.writeString(TARGET, text);
  }

  private record Problem(List<Entry> table, double limit, double tolerance, boolean signed) {
    Optional<double[]> fewestTerms() {
      double middle = table.get(table.size() / 2).overR();
      Stream<double[]> constants = Stream.of(new double[] {2.5}, new double[] {middle});
      Optional<double[]> best = constants.filter(this::isGood).findFirst();
      Random random = new Random(1);
      for (int count = 1; best.isEmpty() && count <= MAX_TERMS; count++) {
        int terms = count;
        best =
            Stream.generate(() -> start(terms, random))
                .limit(STARTS)
                .flatMap(start -> fit(start).stream())
                .filter(x -> isGood(terms(x)))
                .min(
                    Comparator.comparingDouble(
                        x -> Arrays.stream(residuals(x)).map(r -> r * r).sum()))
                .map(this::terms);
      }
      return best;
    }

    /** Asks for the table within tolerance, and for a hot limit near the classical one. */
    private boolean isGood(double[] terms) {
      double ratio = hotLimit(terms) / limit;
      return isPhysical(terms)
          && ratio > 0.75
          && ratio < 1.25
          && table.stream().allMatch(e -> Math.abs(error(terms, e)) < tolerance);
    }

    /** Asks that the heat capacity never falls as it warms, except where the table does. */
    private boolean isPhysical(double[] terms) {
      double previous = 2.5;
      for (double t = 1; t < 1e5; t *= 1.1) {
        double value = HeatCapacityTable.einstein(terms, t);
        boolean tabulated =
            t > table.get(0).temperature() && t < table.get(table.size() - 1).temperature();
        if (value > 1.25 * limit || (!tabulated && value < previous * (1 - 1e-3))) {
          return false;
        }
        previous = tabulated ? value : Math.max(previous, value);
      }
      return true;
    }

    private double[] start(int count, Random random) {
      double coldest = table.get(0).temperature();
      double span = 5 * table.get(table.size() - 1).temperature() / coldest;
      double[] x = new double[1 + 2 * count];
      x[0] = Math.sqrt(Math.abs(table.get(0).overR() - 2.5) * random.nextDouble());
      for (int i = 1; i < x.length; i += 2) {
        x[i] =
            signed
                ? (limit - 2.5) * (1.0 / count + random.nextGaussian())
                : Math.sqrt((limit - 2.5) / count);
        x[i + 1] = Math.log(2 * coldest * Math.pow(span, random.nextDouble()));
      }
      return x;
    }

    /** Maps free variables to a constant of at least 2.5 and positive temperatures. */
    private double[] terms(double[] x) {
      double[] terms = new double[x.length];
      terms[0] = 2.5 + x[0] * x[0];
      for (int i = 1; i < x.length; i += 2) {
        terms[i] = signed ? x[i] : x[i] * x[i];
        terms[i + 1] = Math.exp(x[i + 1]);
      }
      return terms;
    }

    /** Squaring the errors brings least squares close to the least maximum. */
    private double[] residuals(double[] x) {
      double[] terms = terms(x);
      double[] residuals = new double[table.size() + 2];
      for (int i = 0; i < table.size(); i++) {
        double error = error(terms, table.get(i)) / tolerance;
        residuals[i] = error * Math.sqrt(0.1 + error * error);
      }
      residuals[table.size()] = LIMIT_WEIGHT * Math.log(Math.abs(hotLimit(terms)) / limit);
      for (int i = 1; signed && i < x.length; i += 2) {
        residuals[table.size() + 1] += 1e-4 * x[i] * x[i];
      }
      return residuals;
    }

    private double[][] jacobian(double[] x) {
      double step = 1e-7;
      double[] here = residuals(x);
      double[][] jacobian = new double[here.length][x.length];
      for (int j = 0; j < x.length; j++) {
        double[] moved = x.clone();
        moved[j] += step;
        double[] there = residuals(moved);
        for (int i = 0; i < here.length; i++) {
          jacobian[i][j] = (there[i] - here[i]) / step;
        }
      }
      return jacobian;
    }

    private Optional<double[]> fit(double[] start) {
      LeastSquaresBuilder problem =
          new LeastSquaresBuilder()
              .model(this::residuals, this::jacobian)
              .target(new double[table.size() + 2])
              .start(start)
              .maxEvaluations(1000)
              .maxIterations(500);
      try {
        return Optional.of(
            new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-5)
                .withInitialStepBoundFactor(0.1)
                .optimize(problem.build())
                .getPoint()
                .toArray());
      } catch (MathIllegalStateException badStart) {
        return Optional.empty();
      }
    }

    private static double hotLimit(double[] terms) {
      return HeatCapacityTable.einstein(terms, 1e12);
    }

    private static double error(double[] terms, Entry entry) {
      return HeatCapacityTable.einstein(terms, entry.temperature()) / entry.overR() - 1;
    }
  }
}
