package example.plugin;

import static org.isochor.api.expr.Expr.*;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.*;
import org.isochor.api.expr.*;
import org.isochor.api.model.*;
import org.isochor.api.report.*;

/** A third party's plugin, which uses every extension point. */
public final class OutsidePlugin implements Plugin {
  private static final Citation THESIS = Citation.of("J. D. van der Waals, thesis, Leiden, 1873");

  @Override
  public List<Model> models() {
    return List.of(vanDerWaals(), innerProblems());
  }

  private static Model vanDerWaals() {
    Model.Builder model = Model.builder("outside").description("Van der Waals").cite(THESIS);
    Expr criticalA = R.times(TC).pow(2).times(27.0 / 64).over(PC);
    Expr criticalB = R.times(TC).over(PC.times(8));
    Expr a = model.parameter(Parameter.of("a", "Pa m6/mol2").positive().byDefault(criticalA));
    Expr b = model.parameter(Parameter.of("b", "m3/mol").positive().byDefault(criticalB));
    return model
        .alphar(log1p(b.times(RHO).negate()).negate().minus(a.times(RHO).over(R.times(T))))
        .densityLimit(of(1).over(b))
        .range(Bound.MIN_TEMPERATURE, TC.times(0.4))
        .pin(PinnedValue.of("argon", 300, 5000, 11459951.045566).forSet("rounded").within(1e-8))
        .build();
  }

  /** A made-up equation with a root, a minimum, an integral and a derivative. */
  private static Model innerProblems() {
    Model.Builder model = Model.builder("outside-inner").description("Inner problems");
    Expr epsilon = model.parameter(Parameter.wellDepth().byDefault(TC.over(1.3)));
    Expr sigma = model.parameter(Parameter.diameter().byDefault(3.2e-10));
    Expr eta = Terms.packingFraction(sigma);
    Expr x = symbol("x");
    Expr unbonded = root(x.times(eta.times(x).plus(1)).minus(1), x, of(0), of(1.5));
    Expr least = minimum(x.minus(eta).pow(2).plus(x.times(eta)), x, of(-1), of(2));
    Expr attraction = integral(exp(x.times(eta)), x, of(0), of(1)).times(eta).times(-9);
    return model
        .alphar(
            Terms.sum(
                List.of(
                    Terms.carnahanStarling(eta),
                    ln(unbonded),
                    least,
                    eta.pow(2).derivative(RHO).times(RHO),
                    attraction.over(Terms.reducedTemperature(epsilon)))))
        .densityLimit(Terms.closePackedDensity(sigma))
        .build();
  }

  @Override
  public List<Analysis> analyses() {
    return List.of(new SecondVirial());
  }

  @Override
  public List<ModelReader> modelReaders() {
    return List.of(new VirialReader());
  }

  @Override
  public Optional<Reproduction> reproduce(PropertyEngine engine) {
    double critical = engine.bind("outside", "methane").criticalPoint().temperature();
    var known = new ReproducedValue.KnownDifference(critical, 1e-6, "A misprint");
    List<ReproducedValue> values =
        List.of(
            ReproducedValue.of("methane", "Tc", 190.6, critical, 0.1),
            ReproducedValue.of("again", "Tc", 109.6, critical, 0.1).knownToBe(190.6, 0.1, "A slip"),
            new ReproducedValue("in full", "Tc", 19.06, critical, 0.1, Optional.of(known)));
    var line = new Series("Tc", Series.Style.MARKERS, List.of(new Series.Point(1, critical)));
    return Optional.of(
        new Reproduction(
            THESIS,
            List.of(new ReproducedTable("Table 1", "Critical temperatures", values)),
            List.of(new Chart("Figure 1", Axis.linear("n"), Axis.log("T (K)"), List.of(line))),
            List.of(new Reproduction.Omission("Table 2", "It has no numbers"))));
  }

  private static final class SecondVirial implements Analysis {
    @Override
    public String id() {
      return "outside-virial";
    }

    @Override
    public String description() {
      return "The second virial coefficient at one temperature";
    }

    @Override
    public List<Option> options() {
      return List.of(new Option("T", "300K", "where"), new Option("model", "outside", "of what"));
    }

    @Override
    public Report run(Input input) {
      PropertyEngine engine = input.engine();
      Fluid fluid = input.hasFluid() ? input.fluid() : engine.fluid("argon");
      var model = engine.bind(engine.model(input.option("model")), fluid);
      double temperature = input.number("T", "K");
      double virial = model.virial(2, 0, temperature);
      List<Object> row = List.of(fluid.name(), input.data().size(), virial);
      var point = List.of(new Series.Point(temperature, virial));
      var series = new Series("B", Series.Style.MARKERS, point, "computed");
      return Report.builder("Second virial coefficient")
          .note("A note")
          .warning("A warning")
          .table(new Table("B", List.of("fluid", "files", "B (m3/mol)"), List.of(row)))
          .chart(new Chart("B", Axis.linear("T (K)"), Axis.linear("B"), List.of(series)))
          .model(model)
          .build();
    }
  }

  private static final class VirialReader implements ModelReader {
    @Override
    public String format() {
      return "virial series";
    }

    @Override
    public Optional<Model> read(Object json) {
      if (!(json instanceof Map<?, ?> file && file.get("virial_series") instanceof List<?> terms)) {
        return Optional.empty();
      }
      List<Expr> coefficients = terms.stream().map(term -> of((Double) term)).toList();
      return Optional.of(
          Model.builder((String) file.get("name"))
              .alphar(RHO.times(Terms.polynomial(RHO, coefficients)))
              .densityLimit(of(20000))
              .build());
    }
  }
}
