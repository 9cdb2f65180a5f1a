package org.isochor.engine.solve.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Variable;

/** Fits one cell to the equation, checks it, and decides what becomes of it. Used once. */
final class CellBuilder {
  /** Deeper cells would serve too few states to repay their samples. */
  private static final int MAX_DEPTH = 7;

  /**
   * The share of the tolerance that a sample may use. At a cusp the error between samples is
   * greater.
   */
  private static final double SAFETY = 0.1;

  /** A value that varies more over a cell might pass near zero between two samples. */
  private static final double MAX_VARIATION = 3;

  /** These have no such dips, and may span decades beside the saturation curve. */
  private static final Set<Variable> STEADY =
      Set.of(Property.PRESSURE, Property.DENSITY, Property.VOLUME, Property.COMPRESSIBILITY_FACTOR);

  /** A cell is halved in one direction only if that one's tail is this many times the other's. */
  private static final double ANISOTROPY = 8;

  private static final int FITTED = Polynomial.NODES * Polynomial.NODES;

  /** The nodes, and then a grid where the error peaks: between them, on the edges, at corners. */
  private static final List<double[]> SAMPLES = samples();

  private static final int CORNERS = 4;
  private static final int FIRST_CORNER = SAMPLES.size() - CORNERS;

  private final PropertyTable table;
  private final Strip strip;
  private final int side;
  private final Cell.Rectangle bounds;
  private final int count;

  /** For each of the variables, T and p, its value at each sample. */
  private final double[][] columns;

  private final double[] row;
  private int twoPhaseSamples;
  private double tailInX;
  private double tailInY;

  CellBuilder(PropertyTable table, Strip strip, int side, Cell.Rectangle bounds) {
    this.table = table;
    this.strip = strip;
    this.side = side;
    this.bounds = bounds;
    count = table.variables.size();
    row = new double[count + 2];
    columns = new double[row.length][SAMPLES.size()];
  }

  /** Lists the corners last. */
  private static List<double[]> samples() {
    int nodes = Polynomial.NODES;
    List<double[]> points = new ArrayList<>();
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < FITTED; i++) {
      points.add(new double[] {Polynomial.node(i / nodes), Polynomial.node(i % nodes)});
    }
    for (int i = 0; i <= nodes; i++) {
      for (int j = 0; j <= nodes; j++) {
        (i % nodes == 0 && j % nodes == 0 ? corners : points)
            .add(new double[] {Math.cos(Math.PI * i / nodes), Math.cos(Math.PI * j / nodes)});
      }
    }
    points.addAll(corners);
    return List.copyOf(points);
  }

  Cell build() {
    int cornersInRange = 0;
    for (int i = FIRST_CORNER; i < SAMPLES.size(); i++) {
      cornersInRange += sample(i) ? 1 : 0;
    }
    if (cornersInRange < CORNERS) {
      return split(cornersInRange == 0 ? 0 : Cell.X | Cell.Y);
    }
    for (int i = 0; i < FIRST_CORNER; i++) {
      if (!sample(i)) {
        return split(Cell.X | Cell.Y);
      }
    }
    return twoPhaseSamples % SAMPLES.size() == 0 ? fit() : split(Cell.X | Cell.Y);
  }

  /** Solves for a sample, and returns whether it is a state inside the model's range. */
  private boolean sample(int index) {
    double x = bounds.x() + bounds.halfX() * SAMPLES.get(index)[0];
    double height = bounds.y() + bounds.halfY() * SAMPLES.get(index)[1];
    double level = strip.level(side, x, height);
    if (index >= FIRST_CORNER && table.strips.isBelowColdest(x, level)) {
      return false;
    }
    Phase phase = table.exact.solve(x, level * table.strips.unit, row);
    for (int k = 0; k < row.length; k++) {
      columns[k][index] = row[k];
    }
    twoPhaseSamples += phase == Phase.TWO_PHASE ? 1 : 0;
    return phase != null
        && row[count] >= table.strips.coldest
        && table.equation.range.containsTemperature(row[count])
        && table.equation.range.containsPressure(row[count + 1]);
  }

  private Cell fit() {
    double[] coefficients = new double[count * Polynomial.TERMS];
    boolean[] reciprocals = new boolean[count];
    Coverage coverage = Coverage.ALL;
    boolean accurate = true;
    for (int k = 0; k < count; k++) {
      if (Arrays.stream(columns[k]).allMatch(Double::isNaN)) {
        coefficients[k * Polynomial.TERMS] = Double.NaN;
        coverage = Coverage.SOME;
      } else {
        // It is the volume that is linear in the quality.
        reciprocals[k] = side == Strip.BETWEEN && table.variables.get(k) == Property.DENSITY;
        accurate &= fit(k, reciprocals[k], coefficients);
      }
    }
    if (accurate) {
      return Cell.fitted(bounds, coverage, coefficients, reciprocals);
    }
    return split(
        (tailInY > ANISOTROPY * tailInX ? 0 : Cell.X)
            | (tailInX > ANISOTROPY * tailInY ? 0 : Cell.Y));
  }

  /** Writes one variable's polynomial, and returns whether it meets the tolerance. */
  private boolean fit(int k, boolean reciprocal, double[] coefficients) {
    Variable variable = table.variables.get(k);
    double[] values = reciprocal ? Arrays.stream(columns[k]).map(v -> 1 / v).toArray() : columns[k];
    Polynomial polynomial = new Polynomial(values);
    int at = k * Polynomial.TERMS;
    polynomial.toPowers(coefficients, at);
    boolean accurate = true;
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    for (int i = 0; i < values.length; i++) {
      double[] point = SAMPLES.get(i);
      double floor = floor(variable, columns[count][i]);
      double size = Math.max(floor, Math.abs(values[i]));
      double error = Polynomial.evaluate(coefficients, at, point[0], point[1]) - values[i];
      accurate &=
          Math.abs(error) <= SAFETY * table.tolerance * size
              && (floor > 0 || Math.signum(values[i]) == Math.signum(values[0]));
      least = Math.min(least, size);
      greatest = Math.max(greatest, size);
    }
    if (!(greatest <= MAX_VARIATION * least || STEADY.contains(variable))) {
      tailInX = Double.POSITIVE_INFINITY;
      tailInY = Double.POSITIVE_INFINITY;
      return false;
    }
    if (!accurate) {
      tailInX = Math.max(tailInX, polynomial.tailInX() / least);
      tailInY = Math.max(tailInY, polynomial.tailInY() / least);
    }
    return accurate;
  }

  /** Returns the size below which a variable's error is no longer measured against its value. */
  private double floor(Variable variable, double temperature) {
    if (!(variable instanceof Property property)) {
      return 0;
    }
    return switch (property) {
      case INTERNAL_ENERGY, ENTHALPY, GIBBS_ENERGY, HELMHOLTZ_ENERGY ->
          table.equation.gasConstant * temperature;
      case ENTROPY -> table.equation.gasConstant;
      case QUALITY -> 1;
      default -> 0;
    };
  }

  private Cell split(int directions) {
    return Cell.unfitted(bounds, bounds.depth() < MAX_DEPTH ? directions : 0);
  }
}
