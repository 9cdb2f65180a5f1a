package example.program;

import static org.isochor.api.expr.Expr.*;
import static org.isochor.api.thermo.Property.*;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.isochor.api.*;
import org.isochor.api.data.*;
import org.isochor.api.error.*;
import org.isochor.api.expr.*;
import org.isochor.api.model.*;
import org.isochor.api.report.*;
import org.isochor.api.study.*;
import org.isochor.api.thermo.*;
import org.isochor.api.unit.*;

/** A third party's program, which uses the API widely and prints each result as a row of CSV. */
public final class Program {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final Fluid ARGON = ENGINE.fluid("Ar");
  private static final BoundFluid CUBIC = ENGINE.bind("peng-robinson", "argon");

  private Program() {}

  public static void main(String[] args) {
    System.out.println("name,value");
    states();
    phases();
    arrays();
    ownModel();
    data();
    comparison();
    fit();
    plugins();
    failures();
    units();
  }

  private static void states() {
    State liquid = CUBIC.state(TEMPERATURE, 120, PRESSURE, 2e6);
    for (Property property : Property.values()) {
      print("liquid " + property.name() + " " + property.key(), liquid.find(property));
      print("unit of " + property.name(), property.unit());
    }
    State wet = CUBIC.state(PRESSURE, 2e5, ENTHALPY, liquid.get(ENTHALPY));
    print("throttled", wet.phase().key(), wet.get(TEMPERATURE, "degC"), wet.get(QUALITY));
    print("absent", wet.whyAbsent(SPEED_OF_SOUND).isPresent(), wet.warnings().size());
    print("metastable", CUBIC.state(TEMPERATURE, 120, PRESSURE, 1e6, Branch.LIQUID).density());
    print("all states", CUBIC.states(TEMPERATURE, 120, DENSITY, 100).size());
    print(
        "change",
        CUBIC.isothermalChange(ENTROPY, liquid, CUBIC.state(TEMPERATURE, 120, DENSITY, 100)));
    for (ReferenceState zero : List.of(ReferenceState.NBP, ReferenceState.at(liquid, 10, 1))) {
      print("zero", CUBIC.with(zero).state(TEMPERATURE, 300, PRESSURE, 1e5).get(ENTHALPY));
    }
    print("changed", CUBIC.with(Map.of("Tc", 155.0)).criticalPoint().temperature());
    print("bound", CUBIC.gasConstant(), CUBIC.densityLimit(100), CUBIC.fluid().molarMass());
  }

  private static void phases() {
    Saturation boiling = CUBIC.exact().saturationAtPressure(Constants.ATMOSPHERE);
    print("boiling", boiling.temperature(), boiling.liquidDensity(), boiling.vapourDensity());
    print("latent", boiling.enthalpyOfVaporisation(), boiling.vapour().get(FUGACITY));
    print("pressure", CUBIC.saturationAtTemperature(120).liquid().pressure());
    Spinodals limits = CUBIC.spinodals(120);
    print("spinodals", limits.liquid().pressure(), limits.vapour().density());
    print(
        "omega and virials",
        CUBIC.acentricFactor(),
        CUBIC.virial(2, 0, 200),
        CUBIC.virial(3, 1, 200));
    for (Curve curve : List.of(Curve.ZENO, Curve.BOYLE, Curve.INVERSION, Curve.AMAGAT)) {
      print(curve.key(), CUBIC.characteristicTemperature(curve));
    }
    print("curve", CUBIC.curve(Curve.BOYLE).get(0).temperature());
  }

  private static void arrays() {
    double[] densities = new double[2];
    double[] speeds = new double[2];
    CUBIC
        .batch(TEMPERATURE, PRESSURE, Branch.STABLE, List.of(DENSITY, SPEED_OF_SOUND))
        .sequential()
        .evaluate(new double[] {100, 300}, new double[] {1e6, 1e6}, densities, speeds);
    print("batch", densities[0], densities[1], speeds[0], speeds[1]);
    double[] values = new double[2];
    CUBIC
        .evaluator(List.of(Derivative.of(1, 1), Derivative.of(0, 1).by("Tc")))
        .evaluate(200, 5000, values);
    print("derivatives", values[0], values[1], CUBIC.derivative(Derivative.of(2, 0), 200, 5000));
    print("function", ENGINE.function("x^2 + exp(-x)", "x").applyAsDouble(2));
  }

  private static void ownModel() {
    Model.Builder builder = Model.builder("own").description("Made up").gasConstant(8.314);
    Expr b = builder.parameter(Parameter.of("b", "m3/mol").between(0, 1).fixed().byDefault(4e-5));
    Expr y = b.times(RHO).over(4);
    Expr odd = sin(y).plus(tanh(y)).minus(atan(y)).plus(expm1(y).times(cos(y)).times(exprel(y)));
    Expr attraction = ifPositive(T.minus(TC), sqrt(TC.over(T)), TC.over(T)).times(y).times(-9);
    Expr repulsion = Terms.fromCompressibilityFactor(of(1).over(of(1).minus(y).pow(4)));
    Model model =
        builder.alphar(repulsion.plus(odd).plus(attraction)).densityLimit(of(3).over(b)).build();
    Fluid fluid =
        Fluid.builder("own-fluid", 0.04)
            .criticalTemperature(150)
            .criticalPressure(5e6)
            .acentricFactor(0)
            .idealGas(IdealGas.einstein(2.5, new double[] {1}, new double[] {600}))
            .build();
    ParameterSet set =
        ParameterSet.builder("own-set", ParameterSet.Origin.PUBLISHED)
            .value("b", 5e-5)
            .range(Range.UNBOUNDED.with(Bound.MAX_TEMPERATURE, 180))
            .build();
    Plugin plugin = () -> List.of(model);
    ModelChoice choice = ENGINE.withPlugin(plugin).model("own");
    for (ModelChoice each : List.of(choice, choice.withSet(set), choice.with("b", 6e-5))) {
      State state = ENGINE.bind(each, fluid).state(TEMPERATURE, 200, DENSITY, 8000);
      print("own", each.label(), state.get(ISOBARIC_HEAT_CAPACITY), state.warnings().isEmpty());
    }
    print("expression", y.operator(), y.operands().size(), b.name(), model.parameter("b").isFree());
  }

  private static void data() {
    ReadOptions options =
        ReadOptions.DEFAULT.withColumns(List.of("T (K)", "p (bar)", "rho (kg/m3)"));
    DataSet read =
        ENGINE.readData("typed", stream("300;10,5;16,9\n"), ARGON, options.withDecimalMark(','));
    DataPoint point = read.points().get(0);
    print("read", point.temperature(), point.get(Quantity.PRESSURE), point.get(Quantity.DENSITY));
    DataPoint made = DataPoint.at(100).value(Quantity.VAPOUR_PRESSURE, 3.2e5).build();
    print(
        "fingerprints",
        "f" + read.fingerprint(),
        "f" + DataSet.of("made", List.of(made)).fingerprint());
    print(
        "bundled",
        ENGINE.bundledData(ARGON).get(0).where(p -> p.temperature() < 150).points().size());
    try (InputRows rows =
        ENGINE.readInputs("rows", stream("id,T,p\na,120,1e5\n"), ARGON, ReadOptions.DEFAULT)) {
      InputRows.Row row = rows.next();
      print("row", rows.properties().get(1), row.line(), row.values()[1], row.otherCells().get(0));
    }
  }

  private static void comparison() {
    Progress silent = (what, done, total) -> {};
    Comparison comparison =
        ENGINE
            .compare(ARGON)
            .models(List.of(ENGINE.model("van-der-waals"), ENGINE.model("goin@1.0.0")))
            .properties(List.of(Quantity.DENSITY, Quantity.ofKey("p_sat")))
            .progress(silent)
            .run();
    for (Comparison.Entry entry : comparison.ranking()) {
      print("ranked", entry.fluid().choice().label(), entry.rankingError(), entry.isFittedOnData());
      Score score = entry.scores().get(0);
      Statistics all = score.overall();
      print("statistics", all.points(), all.outside(), all.aad(), all.bias(), all.rms(), all.max());
      print("parts", score.insideRange().aad(), score.byRegion().get(Region.LIQUID).aad());
      Deviation first = score.deviations().get(0);
      print("deviation", first.measured(), first.computed(), first.percent(), first.isOutside());
    }
  }

  private static void fit() {
    Fit fit =
        ENGINE
            .fit(ENGINE.model("files/van-der-waals.eos"), ARGON)
            .data(List.of(ENGINE.readData(Path.of("files/argon.csv"), ARGON, ReadOptions.DEFAULT)))
            .free(List.of("a", "b"))
            .weight(Quantity.DENSITY, 2)
            .bound("b", 1e-5, 1e-4)
            .loss(Loss.SQUARED)
            .folds(2)
            .run();
    print("fit", fit.value("a"), fit.standardError("b"), fit.correlation("a", "b"));
    print("errors", fit.aadBefore(), fit.aadAfter(), fit.crossValidatedAad());
    ENGINE.save(fit.fluid(), Path.of("out/program.json"));
    print("saved by the release", ENGINE.bind("saved/program.json", "argon").parameters().get("b"));
  }

  private static void plugins() {
    PropertyEngine engine = ENGINE.withPlugins(Path.of("outside.jar"));
    print("problems", engine.pluginProblems().size());
    PluginInfo outside =
        engine.plugins().stream().filter(p -> p.provider().id().equals("outside")).findAny().get();
    print(
        "plugin", outside.provider().version(), outside.models().size(), outside.analyses().size());
    for (ReproducedValue value : outside.reproduce().orElseThrow().tables().get(0).values()) {
      print("reproduced", value.status().key(), value.computed());
    }
    Report report = engine.analyse("outside-virial", ARGON, List.of(), Map.of("T", "250K"));
    print("analysis", report.tables().get(0).column("B (m3/mol)").get(0), report.charts().size());
    CheckReport check = engine.check(engine.model("outside"), ARGON);
    check.assertPassed();
    print("check", check.passed(), check.items().get(0).outcome());
  }

  private static void failures() {
    expect(UnknownNameException.class, () -> ENGINE.fluid("argn"));
    expect(InvalidInputException.class, () -> CUBIC.state(TEMPERATURE, -1, PRESSURE, 1));
    expect(OutOfDomainException.class, () -> CUBIC.state(TEMPERATURE, 300, DENSITY, 1e6));
    expect(NoSuchStateException.class, () -> CUBIC.saturationAtTemperature(400));
    expect(MissingParametersException.class, () -> ENGINE.bind("benedict-webb-rubin", "water"));
    expect(
        UnavailableException.class,
        () -> CUBIC.state(TEMPERATURE, 120, QUALITY, 0.5).get(SPEED_OF_SOUND));
    Batch batch = CUBIC.batch(TEMPERATURE, QUALITY, Branch.STABLE, List.of(DENSITY));
    expect(
        BatchException.class,
        () -> batch.evaluate(new double[] {400}, new double[1], new double[1]));
  }

  private static void units() {
    print(
        "units",
        Unit.parse("psia").convert(1, Unit.parse("Pa")),
        Unit.read("25degC", Unit.parse("K")));
    print("by mass", Unit.read("1 g/cm3", Unit.parse("mol/m3"), 0.04), Unit.parse("bar").si());
    print("constants", Constants.AVOGADRO, Constants.GAS_CONSTANT, Terms.CLOSE_PACKING);
  }

  private static void expect(Class<? extends IsochorException> type, Runnable action) {
    try {
      action.run();
      print(type.getSimpleName(), false);
    } catch (IsochorException e) {
      print(type.getSimpleName(), type.isInstance(e));
    }
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  private static void print(String name, Object... values) {
    for (Object value : values) {
      Object cell = value;
      if (value instanceof OptionalDouble number) {
        cell = number.isPresent() ? number.getAsDouble() : "";
      }
      System.out.println(name + "," + cell);
    }
  }
}
