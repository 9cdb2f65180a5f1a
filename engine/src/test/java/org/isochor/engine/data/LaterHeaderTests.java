package org.isochor.engine.data;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.SPEED_OF_SOUND;
import static org.isochor.api.data.Quantity.TEMPERATURE;
import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValue;
import static org.isochor.engine.data.Reading.assertValues;
import static org.isochor.engine.data.Reading.columns;
import static org.isochor.engine.data.Reading.read;
import static org.isochor.engine.data.Reading.states;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A line among the rows that restates the columns is followed, or refused by its number. */
class LaterHeaderTests {
  private static final String SPACED = "# T(K) p(MPa) rho(mol/L)\n300 1 0.4\n";
  private static final String CSV = "T (K),p (MPa),rho (mol/L)\n300,1,0.4\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        SPACED + "\n# T(K) p(bar) rho(mol/L)\n320 20 0.8",
        SPACED + "T(K) p(bar) rho(mol/L)\n320 20 0.8",
        SPACED + "% p(MPa) T(K) rho(mol/L)\n2 320 0.8",
        SPACED + "# run 2\n# T p rho\n# K kPa mol/m3\n320 2000 800",
        SPACED + "# T/K p/bar rho/(mol/L) run\n320 20 0.8 7",
        CSV + "T (K),p (bar),rho (mol/L)\n320,20,0.8",
        CSV + "# T (K),p (bar),rho (mol/L)\n320,20,0.8",
        CSV + ",,\nSecond day, after repair\nrho (mol/m3),t (°C),p (MPa)\n800,46.85,2",
        CSV + "# columns: p (MPa), T (K), rho (mol/L)\n2,320,0.8",
        SPACED + "# Columns: p(MPa) T(K) rho(mol/L)\n2 320 0.8",
        CSV + "// id,T (K),v (L/mol),p (bar)\nx,320,1.25,20",
        "T,p,rho\nK,MPa,mol/L\n300,1,0.4\nT,p,rho\nK,bar,mol/L\n320,20,0.8",
        "T,p,rho\nK,MPa,mol/L\n300,1,0.4\nT,p,rho\n320,2,0.8",
        "T,p,rho\n# K,MPa,mol/L\n300,1,0.4\n320,2,0.8",
        SPACED + "# density and pressure are less sure at 20 bar\n320 2 0.8",
        SPACED + "# T(K) and p(MPa) were checked\n320 2 0.8",
        CSV + "# p in MPa, as before\n320,2,0.8\n# The gauge reads psi.",
        CSV + "# T(K) p(MPa) rho(mol/L)\n320,2,0.8",
        CSV + "# gauge pressures converted to absolute\n320,2,0.8",
        "p (MPa),rho (mol/L)\nT = 300 K\n1,0.4\nT = 320 K\np (bar),rho (mol/L)\n20,0.8"
      })
  void isFollowed(String text) {
    DataSet data = read(text);
    assertValues(data, TEMPERATURE, 300, 320);
    assertValues(data, PRESSURE, 1e6, 2e6);
    assertValues(data, DENSITY, 400, 800);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# T(K) p(bar) rho(mol/L)",
        "# p(MPa) T(K) rho(mol/L)",
        "# T(K) p(MPa) eta(uPa s)",
        "# now p (MPa) then T (K)",
        "# T,p,rho",
        "x (m),y (m),z (m)",
        "K,bar,mol/L",
        "MPa,K,mol/L",
        "# C MPa mol/L",
        ",p (bar),",
        ",bar,",
        "# pressures below are in bar",
        "From here on p/kPa",
        "# T in Celsius",
        "# T in C",
        "# p in MPa; T in K; rho in mol/L",
        "# now psig",
        "# pressures are gauge",
        "Speed of sound",
        "310,10,0.4,# p in bar",
        "T (K);p (bar);rho (mol/L)\n320;20;0,8\n320;30;1,2",
        "# density now in kg/m3",
        "# now [g/cm³]"
      })
  void isRefusedByItsLine(String line) {
    assertRefused("line 3: ", () -> read(CSV + line + "\n320,20,0.8"));
  }

  @Test
  void rowsAboveTheFirstHeaderAreNoted() {
    assertNoted("1 row of numbers above the heading (line 1)", read("280,1,0.4\n" + CSV));
  }

  @Test
  void isNotedAndMayAddAProperty() {
    DataSet data = read(CSV + "T (K),p (MPa),w (m/s)\n320,2,335");
    assertValue(335, data.points().get(1), SPEED_OF_SOUND);
    assertNoted("From line 3 on, another heading holds. Took T from", data);
  }

  @Test
  void isFollowedBeyondTheSampleAndInAWorkbook() {
    DataSet data =
        read(SPACED + "300 1 0.4\n".repeat(1500) + "# T(K) p(bar) rho(mol/L)\n320 20 0.8");
    assertValue(2e6, data.points().get(1501), PRESSURE);
    Xlsx book =
        new Xlsx()
            .sheet(
                "A",
                List.of("T (K)", "p (MPa)", "Z"),
                List.of(300, 1, 1),
                List.of("# T (K)", "p (bar)", "Z"),
                List.of(320, 20, 1));
    assertValues(read(book.bytes()), PRESSURE, 1e6, 2e6);
  }

  @Test
  void cannotBeOverriddenByColumns() {
    ReadOptions named = columns("T (K),p (MPa),rho (mol/L)");
    assertRefused(
        "line 3: another heading",
        () -> read(SPACED + "# T(K) p(bar) rho(mol/L)\n320 20 0.8", ARGON, named));
    assertValues(read(SPACED + SPACED, ARGON, named), PRESSURE, 1e6, 1e6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# T(K) p(MPa)\n300 1\n# T(K) p(bar)\n320 20",
        "T,p\n300,1e6\np (bar),T\n20,320",
        "T,p\n# K,MPa\n300,1\n# T,p\n# K,bar\n320,20"
      })
  void isFollowedAmongStates(String text) {
    InputRows rows = states(text);
    assertArrayEquals(new double[] {300, 1e6}, rows.next().values(), 1e-9);
    assertArrayEquals(new double[] {320, 2e6}, rows.next().values(), 1e-9);
    assertFalse(rows.hasNext());
  }

  @Test
  void isFollowedInOneColumnOfStates() {
    InputRows rows = states("# T (K)\n300\nT (degC)\n20");
    assertEquals(300, rows.next().values()[0]);
    assertEquals(293.15, rows.next().values()[0], 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"T,rho", "# p in bar", "p in bar from here", "K,bar", "T,p,run"})
  void endsTheStatesWhereItCannotBeFollowed(String line) {
    InputRows rows = states("T,p\n300,1e6\n" + line + "\n320,20");
    assertEquals(300, rows.next().values()[0]);
    assertRefused("line 3: ", rows::hasNext);
    assertFalse(rows.hasNext());
  }

  @Test
  void aBareSymbolIsNotSiWhereTheFileGivesAnotherUnit() {
    assertRefused(
        "line 1: it speaks of bar", () -> states("# pressure in bar\nT,p\n300,1").hasNext());
    assertRefused("line 2: it speaks of bar", () -> states("T,p,p_unit\n300,1,bar").hasNext());
  }
}
