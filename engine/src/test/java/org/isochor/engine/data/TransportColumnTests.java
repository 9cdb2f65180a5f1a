package org.isochor.engine.data;

import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValues;
import static org.isochor.engine.data.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportColumnTests {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Viscosity (uPa*s)                    | viscosity            | 1e-6
          η / µPa·s                            | viscosity            | 1e-6
          viscosity (cp)                       | viscosity            | 1e-3
          mu [cP]                              | viscosity            | 1e-3
          visc_mPa_s                           | viscosity            | 1e-3
          VISCOSITY (MPA S)                    | viscosity            | 1e-3
          dynamic viscosity (P)                | viscosity            | 0.1
          Therm. Cond. (W/m*K)                 | thermal_conductivity | 1
          λ (mW/mK)                            | thermal_conductivity | 1e-3
          k (W/(m K))                          | thermal_conductivity | 1
          thermal conductivity (Btu/(h ft F))  | thermal_conductivity | 1.730734666371
          """)
  void readsTheUsualHeadings(String heading, String key, double si) {
    assertValues(read("T (K),p (MPa)," + heading + "\n300,1,1"), Quantity.ofKey(key), si);
  }

  @Test
  void aKinematicViscosityIsNeverTakenForTheDynamic() {
    assertRefused(
        "does not convert to Pa s", () -> read("T (K),p (MPa),viscosity (mm2/s)\n300,1,1"));
    DataSet data =
        read("T (K),p (MPa),rho (mol/L),kinematic viscosity (mm2/s),viscosity (cSt)\n300,1,1,1,1");
    assertFalse(data.points().get(0).has(Quantity.VISCOSITY));
  }

  @Test
  void anotherDecimalMarkOrALateBadCellCostsOnlyThatColumn() {
    DataSet data = read("T (K);viscosity (cP);p (MPa);rho (mol/L)\n300;0.0231;1,5;0,6");
    assertValues(data, Quantity.DENSITY, 600);
    assertNoted("Viscosity and conductivity are not read", data);
    data =
        read(
            "T (K),p (MPa),rho (mol/L),k (W/(m K))\n"
                + "300,1,0.4,0.02\n".repeat(1100)
                + "300,1,0.4,bad");
    assertEquals(1101, data.points().size());
    assertNoted("line 1102", data);
  }

  @Test
  void aViscosityDoesNotHideThatATableIsOfSaturation() {
    DataSet data =
        read(
            "T (K),p (MPa),rho_liquid (mol/L),rho_vapour (mol/L),viscosity (cP)\n"
                + "100,0.32377,32.9,0.422,0.18");
    assertValues(data, Quantity.VAPOUR_PRESSURE, 323770);
    assertNoted("viscosity_liquid", data);
  }

  @Test
  void aFaultyColumnOfAnExportDoesNotCostTheRest() {
    DataSet data = read("T (K),p (MPa),rho (mol/L),viscosity (cP)\n300,1,0.4,-9999");
    assertValues(data, Quantity.DENSITY, 400);
    assertNoted("'viscosity (cP)' is not read", data);
  }
}
