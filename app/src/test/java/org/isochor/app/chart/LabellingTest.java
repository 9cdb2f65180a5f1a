package org.isochor.app.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isochor.api.report.Axis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabellingTest {
  @ParameterizedTest
  @CsvSource({
    "false, -0.3, 1, −0.2 0.0 0.2 0.4 0.6 0.8 1.0",
    "false, 0, 4e-6, 0 10⁻⁶ 2×10⁻⁶ 3×10⁻⁶ 4×10⁻⁶",
    "true, 2, 6, 2 3 4 5 6",
    "true, 0.08, 5, 0.1 0.2 0.5 1 2 5",
    "true, 0.05, 900, 0.1 1 10 100 1000",
    "true, 1e-12, 10, 10⁻¹² 10⁻¹⁰ 10⁻⁸ 10⁻⁶ 10⁻⁴ 10⁻² 10⁰"
  })
  void ticksAreRoundNumbers(boolean logarithmic, double low, double high, String expected) {
    assertEquals(expected, String.join(" ", labels(logarithmic, low, high)));
  }

  @Property(seed = "1", tries = 300)
  void everyAxisHasAFewDistinctLabels(
      @ForAll boolean logarithmic,
      @ForAll @DoubleRange(min = -30, max = 30) double exponent,
      @ForAll @DoubleRange(min = -14, max = 12) double spread) {
    double low = Math.pow(10, exponent);
    List<String> labels = labels(logarithmic, low, low * (1 + Math.pow(10, spread)));
    assertTrue(labels.size() >= 2 && labels.size() <= 9, labels.toString());
    assertEquals(labels.size(), labels.stream().distinct().count(), labels.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "rho (mol/m3), ρ (mol/m³)",
    "C (cm6/mol2), C (cm⁶/mol²)",
    "(Z - 1) v^2, (Z - 1) v²",
    "t^0.5, t^0.5",
    "A (1e-5 L3/mol3), A (10⁻⁵ L³/mol³)",
    "rho_max of theta, rho_max of theta"
  })
  void labelsAreTypeset(String plain, String typeset) {
    assertEquals(typeset, Lettering.label(plain));
  }

  @ParameterizedTest
  @CsvSource({
    "rho (mol/m3), /ρ/ (mol/m^3)",
    "s (J/(mol K)), /s/ (J/(mol K))",
    "(Z - 1) v^2 (L2/mol2), (/Z/ - 1) /v/^2 (L^2/mol^2)",
    "1000 K/T, 1000 K//T/",
    "p/pc, /p///p/_c",
    "B2 (m^-1), /B/_2 (m^−1)",
    "deviation of density (%), deviation of density (%)"
  })
  void symbolsAreItalicAndUnitsUpright(String label, String expected) {
    StringBuilder marked = new StringBuilder();
    for (Run run : Text.label(label, 12, 400).runs()) {
      marked.append(run.level() > 0 ? "^" : run.level() < 0 ? "_" : "");
      marked.append(run.italic() ? "/" + run.text() + "/" : run.text());
    }
    assertEquals(expected, marked.toString());
  }

  @Test
  void manyModelsAllLookDifferent() {
    assertEquals(4, IntStream.range(0, 4).mapToObj(i -> Look.at(i).dashes()).distinct().count());
    assertEquals(
        32,
        IntStream.range(0, 32)
            .mapToObj(Look::at)
            .map(look -> look.colour() + look.dashes())
            .distinct()
            .count());
  }

  private static List<String> labels(boolean logarithmic, double low, double high) {
    return new Scale(new Axis("", logarithmic), DoubleStream.of(low, high))
        .ticks(Integer.MAX_VALUE).stream()
            .map(Scale.Tick::label)
            .filter(label -> !label.isEmpty())
            .toList();
  }

  @Test
  void unitsAreSetWithTheirSignsAndPowers() {
    assertEquals("C (cm⁶/g²)", Lettering.label("C (cm6/g2)"));
    assertEquals("T (°C)", Lettering.label("T (degC)"));
  }
}
