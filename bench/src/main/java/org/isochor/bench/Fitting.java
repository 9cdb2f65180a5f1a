package org.isochor.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Fitter;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** A whole fit, with its cross-validation: Shokouhi's seven parameters to 1,000 argon densities. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Fitting extends Defaults {
  private static final int POINTS = 1000;

  private final Fitter fitter =
      Grid.ENGINE
          .fit(Grid.ENGINE.model("shokouhi:published"), Grid.ENGINE.fluid("argon"))
          .free(List.of("b0", "a1", "a2", "a3", "A1", "B1", "epsilon"))
          .data(List.of(densities()));

  @Benchmark
  public Fit sevenParameters() {
    return fitter.run();
  }

  /** The data come from another model, so that the fit has a way to go and a residual to leave. */
  private static DataSet densities() {
    BoundFluid source = Grid.bind("pc-saft");
    SplittableRandom random = new SplittableRandom(1);
    List<DataPoint> points = new ArrayList<>();
    while (points.size() < POINTS) {
      State state =
          source.state(
              Property.TEMPERATURE,
              random.nextDouble(90, 400),
              Property.PRESSURE,
              random.nextDouble(1e6, 50e6));
      points.add(
          DataPoint.at(state.temperature())
              .value(Quantity.PRESSURE, state.pressure())
              .value(Quantity.DENSITY, state.density())
              .phase(state.phase())
              .build());
    }
    return DataSet.of("computed densities", points);
  }
}
