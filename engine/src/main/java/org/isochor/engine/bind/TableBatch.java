package org.isochor.engine.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.table.Coverage;
import org.isochor.engine.solve.table.ExactStates;
import org.isochor.engine.solve.table.PropertyTable;

/** A batch of a pure fluid that reads a table, and leaves to an exact batch what the table does. */
final class TableBatch extends ArrayBatch {
  /** About a tenth of a millisecond, once the table is built. */
  private static final int POINTS_WORTH_A_THREAD = 4096;

  private final FluidBatch exact;
  private final PropertyTable table;
  private final boolean givenVolume;
  private final Conversion firstToSi;
  private final Conversion secondToSi;

  /** One for each wanted variable if any has a unit of its own; else none. */
  private final Conversion[] fromSi;

  /** A change of unit as a straight line, for a variable's own takes longer than the table. */
  private record Conversion(double slope, double intercept) {
    /** So far from zero that the intercept costs the slope no digits. */
    private static final double FAR = 0x1p60;

    static Conversion of(DoubleBinaryOperator convert, double molarMass) {
      double intercept = convert.applyAsDouble(0, molarMass);
      return new Conversion((convert.applyAsDouble(FAR, molarMass) - intercept) / FAR, intercept);
    }

    double apply(double value) {
      return slope * value + intercept;
    }
  }

  private TableBatch(FluidBatch exact, PropertyTable table) {
    super(exact.request, exact.parallel);
    this.exact = exact;
    this.table = table;
    double molarMass = exact.owner.molarMass();
    firstToSi = Conversion.of(request.first::toSi, molarMass);
    secondToSi = Conversion.of(request.second::toSi, molarMass);
    givenVolume = request.first.si() == Property.VOLUME;
    fromSi =
        wanted.stream().anyMatch(Variables::isConverted)
            ? wanted.stream()
                .map(v -> Conversion.of(v::fromSi, molarMass))
                .toArray(Conversion[]::new)
            : new Conversion[0];
  }

  static TableBatch of(FluidBatch exact, double tolerance) {
    BoundModel owner = exact.owner;
    InputPair pair = exact.pair;
    List<Variable> variables = exact.wanted.stream().map(Variable::si).toList();
    List<Variable> sampled = new ArrayList<>(variables);
    sampled.addAll(List.of(Property.TEMPERATURE, Property.PRESSURE));
    FluidBatch samples =
        new FluidBatch(
            owner,
            new BatchRequest(owner.fluid(), pair.first, pair.second, pair.branch, sampled),
            false);
    ExactStates states =
        (first, second, values) -> {
          byte[] phase = new byte[1];
          return samples.runOne(first, second, values, phase) == null
              ? ComputedBatch.PHASES.get(phase[0])
              : null;
        };
    return new TableBatch(
        exact,
        new PropertyTable(owner.diagram, owner.offset(), pair, variables, tolerance, states));
  }

  @Override
  public Batch sequential() {
    return new TableBatch(exact.sequential(), table);
  }

  @Override
  public Batch tabulated(double tolerance) {
    return exact.tabulated(tolerance);
  }

  @Override
  public Batch withComposition(double[]... amounts) {
    return exact.withComposition(amounts);
  }

  @Override
  int pointsWorthAThread() {
    return POINTS_WORTH_A_THREAD;
  }

  @Override
  void fillOne(double first, double second, double[] results) {
    if (interpolate(first, second, results) == Coverage.NONE) {
      exact.fillOne(first, second, results);
    }
  }

  @Override
  void fill(double[] firsts, double[] seconds, int from, int to, BatchOutput output) {
    double[][] results = output.values;
    double[] values = new double[results.length];
    // Only the equation can say why a property is absent.
    boolean absenceFails = output.phases == null;
    BatchWorker worker = exact.borrowWorker();
    for (int i = from; i < to; i++) {
      Coverage coverage = interpolate(firsts[i], seconds[i], values);
      if (coverage == Coverage.NONE || (coverage == Coverage.SOME && absenceFails)) {
        worker.fill(firsts, seconds, i, i + 1, output);
      }
      if (coverage != Coverage.NONE) {
        for (int k = 0; k < values.length; k++) {
          results[k][i] = values[k];
        }
      }
    }
    exact.returnWorker(worker);
  }

  private Coverage interpolate(double first, double second, double[] values) {
    double x = firstToSi.apply(first);
    Coverage coverage =
        table.interpolate(givenVolume ? 1 / x : x, secondToSi.apply(second), values);
    for (int k = 0; k < fromSi.length; k++) {
      values[k] = fromSi[k].apply(values[k]);
    }
    return coverage;
  }

  @Override
  State state(int index, double first, double second) {
    return exact.state(index, first, second);
  }

  /** A cell may lie across the critical temperature, so the phases come from the equation. */
  @Override
  byte[] phases(double[] firsts, double[] seconds, byte[] written, Set<Integer> failed) {
    return exact.solvePhases(firsts, seconds, failed);
  }
}
