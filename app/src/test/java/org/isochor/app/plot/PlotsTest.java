package org.isochor.app.plot;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.RESIDUAL_ENTROPY;
import static org.isochor.api.thermo.Property.RESIDUAL_INTERNAL_ENERGY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Series.Point;
import org.isochor.api.report.Series.Style;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlotsTest {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final BoundFluid CUBIC = ENGINE.bind("peng-robinson", "argon");
  private static final BoundFluid OTHER = ENGINE.bind("van-der-waals", "argon");
  private static final BoundFluid IDEAL = ENGINE.bind("ideal-gas", "argon");
  private static final List<DataSet> TABLES = ENGINE.bundledData(CUBIC.fluid());

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "ENVELOPE|.*_COMPOSITION|CRITICAL_LINES")
  void everyKindShowsEveryModel(PlotKind kind) {
    Chart chart = draw(kind, List.of(CUBIC, OTHER), TABLES);
    for (String model : List.of("peng-robinson", "van-der-waals")) {
      assertTrue(points(chart, model, Style.LINE).size() > 50, model);
    }
    assertTrue(chart.x().label().endsWith(")") && chart.y().label().endsWith(")"));
    boolean overData = kind != PlotKind.ISOCHORES && kind != PlotKind.CHARACTERISTIC_CURVES;
    assertEquals(overData, chart.series().stream().anyMatch(s -> s.style() == Style.MARKERS));
  }

  @Test
  void anIsothermCrossesTheDomeOnItsTieLine() {
    Saturation both = CUBIC.saturationAtTemperature(120);
    List<Point> flat =
        points(draw(PlotKind.ISOTHERMS, List.of(CUBIC), List.of(), 120.0), "120 K", Style.LINE)
            .stream()
            .filter(point -> Math.abs(point.y() * 1e6 / both.pressure() - 1) < 1e-5)
            .toList();
    assertEquals(both.vapourDensity() / 1e3, flat.get(0).x(), 1e-4);
    assertEquals(both.liquidDensity() / 1e3, flat.get(flat.size() - 1).x(), 1e-4);
  }

  @Test
  void theLevelsAreThoseOfTheData() {
    List<DataPoint> points = new ArrayList<>();
    for (double temperature : new double[] {173.15, 200, 250, 273.15}) {
      points.add(pointAt(CUBIC.state(TEMPERATURE, temperature, DENSITY, 7500)));
      points.add(pointAt(CUBIC.state(TEMPERATURE, 300, DENSITY, 10 * temperature)));
    }
    List<DataSet> data = List.of(DataSet.of("mine", points));
    assertEquals(
        4, points(draw(PlotKind.ISOTHERMS, List.of(CUBIC), data), "300 K", Style.MARKERS).size());
    assertEquals(
        4,
        points(draw(PlotKind.ISOCHORES, List.of(CUBIC), data), "7.5 mol/L", Style.MARKERS).size());
  }

  @Test
  void residualDataLandWhereTheirStateIs() {
    State state = CUBIC.state(TEMPERATURE, 120, PRESSURE, 5e6);
    List<DataSet> data = List.of(DataSet.of("mine", List.of(pointAt(state))));
    Chart enthalpy = draw(PlotKind.PRESSURE_ENTHALPY, List.of(CUBIC), data, 120.0);
    assertEquals(
        state.get(ENTHALPY) / 1e3, points(enthalpy, "120 K", Style.MARKERS).get(0).x(), 1e-8);
    Chart entropy = draw(PlotKind.TEMPERATURE_ENTROPY, List.of(CUBIC), data, 5e6);
    assertEquals(state.get(ENTROPY), points(entropy, "5 MPa", Style.MARKERS).get(0).x(), 1e-8);
  }

  @Test
  void theCoexistenceCurveClosesAtTheCriticalPoint() {
    Point top =
        points(draw(PlotKind.COEXISTENCE, List.of(CUBIC), List.of()), "peng-robinson", Style.LINE)
            .stream()
            .max(Comparator.comparingDouble(Point::y))
            .orElseThrow();
    assertEquals(CUBIC.criticalPoint().temperature(), top.y(), 1e-9);
    assertEquals(CUBIC.criticalPoint().density() / 1e3, top.x(), 1e-9);
  }

  @Test
  void aVirialCoefficientIsInTheUnitOfItsAxis() {
    Chart chart = draw(PlotKind.VIRIALS, List.of(CUBIC), List.of(), 3.0);
    Point point = points(chart, "peng-robinson", Style.LINE).get(40);
    assertEquals("C (cm6/mol2)", chart.y().label());
    assertEquals(CUBIC.virial(3, 0, point.x()) * 1e12, point.y(), 1e-6);
  }

  @Test
  void reducedAxesAreStarredAndLinesAreDashedOutsideTheRange() {
    BoundFluid reduced = ENGINE.bind("goin", "reduced");
    Chart chart = draw(PlotKind.ISOTHERMS, List.of(reduced), List.of(), 2.0, 50.0);
    assertEquals(List.of("rho*", "p*"), List.of(chart.x().label(), chart.y().label()));
    assertFalse(points(chart, "T* = 2", Style.LINE).isEmpty());
    assertTrue(points(chart, "T* = 50", Style.LINE).isEmpty());
    assertFalse(points(chart, "T* = 50", Style.DASHED).isEmpty());
  }

  @Test
  void aModelThatCannotBeDrawnIsAnErrorAloneAndAWarningInCompany() {
    String message =
        assertThrows(
                UnavailableException.class,
                () -> draw(PlotKind.COEXISTENCE, List.of(IDEAL), TABLES))
            .getMessage();
    assertTrue(message.contains("ideal-gas") && message.contains("critical point"), message);
    Chart chart = draw(PlotKind.COEXISTENCE, List.of(IDEAL, CUBIC), TABLES);
    assertEquals("peng-robinson", chart.series().get(0).name());
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).startsWith("Left out ideal-gas: "), warnings.get(0));
  }

  @Test
  void theCurvesOfSeveralModelsCarryTheirLevel() {
    Chart chart = draw(PlotKind.ISOTHERMS, List.of(CUBIC, OTHER), TABLES, 120.0, 200.0);
    assertEquals(
        List.of(
            "peng-robinson 120 K",
            "peng-robinson 200 K",
            "van-der-waals 120 K",
            "van-der-waals 200 K"),
        chart.series().stream().map(s -> s.name() + " " + s.caption()).toList());
    assertTrue(
        warnings.get(0).matches("No data are drawn.* Some lie at 85.89 K, .*"), warnings.get(0));
  }

  @Test
  void aSteepLiquidIsothermIsSmoothOnALogarithmicAxis() {
    List<Point> line =
        points(
            draw(PlotKind.PRESSURE_ENTHALPY, List.of(CUBIC), List.of(), 90.0), "90 K", Style.LINE);
    for (int i = 1; i < line.size(); i++) {
      assertEquals(1, line.get(i).y() / line.get(i - 1).y(), 0.35, "step " + i);
    }
  }

  @Test
  void perKilogramTheAxesAndLevelsAreConverted() {
    Chart entropy =
        Plots.draw(
            PlotKind.TEMPERATURE_ENTROPY,
            List.of(CUBIC),
            List.of(),
            List.of(1e7),
            new ChartUnits(CUBIC.fluid(), true, List.of()),
            warnings::add);
    Point point = points(entropy, "10 MPa", Style.LINE).get(50);
    assertEquals("s (kJ/(kg K))", entropy.x().label());
    assertEquals(
        CUBIC.state(TEMPERATURE, point.y(), PRESSURE, 1e7).get(ENTROPY, "kJ/(kg K)"),
        point.x(),
        1e-9);
    Chart isochores =
        Plots.draw(
            PlotKind.ISOCHORES,
            List.of(CUBIC),
            List.of(),
            List.of(1e4),
            new ChartUnits(CUBIC.fluid(), true, List.of()),
            warnings::add);
    assertEquals("399.48 kg/m³", isochores.series().get(0).name());
  }

  @Test
  void senselessLevelsAreRefused() {
    List<BoundFluid> one = List.of(CUBIC);
    assertThrows(InvalidInputException.class, () -> draw(PlotKind.ISOTHERMS, one, TABLES, -5.0));
    assertThrows(InvalidInputException.class, () -> draw(PlotKind.VIRIALS, one, TABLES, 2.5));
    assertThrows(InvalidInputException.class, () -> draw(PlotKind.COEXISTENCE, one, TABLES, 90.0));
  }

  private Chart draw(PlotKind kind, List<BoundFluid> models, List<DataSet> data, Double... levels) {
    return Plots.draw(kind, models, data, List.of(levels), warnings::add);
  }

  private static DataPoint pointAt(State state) {
    return DataPoint.at(state.temperature())
        .value(Quantity.PRESSURE, state.pressure())
        .value(Quantity.DENSITY, state.density())
        .value(Quantity.RESIDUAL_INTERNAL_ENERGY, state.get(RESIDUAL_INTERNAL_ENERGY))
        .value(Quantity.RESIDUAL_ENTROPY, state.get(RESIDUAL_ENTROPY))
        .build();
  }

  private static List<Point> points(Chart chart, String name, Style style) {
    return chart.series().stream()
        .filter(series -> series.name().equals(name) && series.style() == style)
        .map(Series::points)
        .flatMap(List::stream)
        .toList();
  }
}
