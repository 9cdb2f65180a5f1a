package org.isochor.engine.data;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.SECOND_VIRIAL_COEFFICIENT;
import static org.isochor.api.data.Quantity.TEMPERATURE;
import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValue;
import static org.isochor.engine.data.Reading.assertValues;
import static org.isochor.engine.data.Reading.columns;
import static org.isochor.engine.data.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.ReadOptions;
import org.isochor.engine.data.cell.Numerals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which one table can be saved. */
class TextTests {
  private static final String HEADING = "T (K),p (MPa),rho (mol/m3)\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADING + "100.5,1.25,32950.5\n300,10,4200",
        "T (K);p (MPa);rho (mol/m3)\r\n100,5;1,25;32950,5\r\n300;10;4200\r\n;;\r\n",
        "sep=;\nT, K;p, MPa;rho, mol/m3\n100,5;1,25;32.950,5\n300;10;4.200",
        "T/K\tp/MPa\trho/(mol m-3)\r100,5\t1,25\t32\u00a0950,5\r\r300\t10\t4 200",
        "T (K)  p (MPa)  rho (mol/m3)\n 100.5 1.25  32950.5 # first of 2\n 300   10    4200",
        "T / K p / MPa rho / mol/m3\n100,5 1,25 32950,5\n300 10 4200",
        "Temperature (K)  Gas flow  Absolute pressure (MPa)  Molar density (mol/m3)\n"
            + "100.5 7 1.25 32950.5\n300 7 10 4200",
        "T (K)\t\tp (MPa)\t\trho (mol/m3)\n100.5\t1.25\t32950.5\n300\t10\t4200",
        "```\n| T (K) | p (MPa) | rho (mol/m3) |\n|---|--:|---|\n| 100.5 | 1.25 | 32950.5 |\n"
            + "| 300 | 10 | 4200 |\n```",
        "# Density, pressure\n# T p rho\n# K MPa mol/m3\n1.005D+02 1.25 3.29505e4\n3e2 10 4200",
        "Density, pressure and temperature\nRun,5\n,,\nT,P,DENSITY\n[K],[MPA],[MOL/M3]\n"
            + "100.5,1.25,32950.5\n300,10,4200\nSource: our own",
        "\"T (K)\",\"p\n(MPa)\",\"rho (mol/m3)\"\n\"100.5\", \"1.25\",\"32,950.5\"\n300,10,4200",
        "T (K),p (MPa),rho (mol/m3),note\n100.5,1.25,32950.5,\"a, \"\"b\"\"\nc\"\n300,10,4200,d, e",
        "T (K),p (MPa),rho (mol/m3),note\n100.5,1.25,32950.5,\"\n300,10,4200,\"",
        ",rho_mol_m3,T_K,p_MPa,\n0,32950.5,100.5,1.25,\n1,4200,300,10,",
        HEADING + "100.5,1.25,32950.5\n\ufeff" + HEADING + "300,10,4200",
        HEADING + "１００.５,1.25 MPa,3.29505×10⁴\n300,+10.,42x10^2",
        "t (°C),p in bar,ρ/(10³ mol·m⁻³),t (s)\n−172.65,12.5,32.9505,1\n26.85,100,4.2,2",
        "T (K),p (MPa),rho_calc (mol/m3),rho_exp (mol/m3)\n100.5,1.25,1,32950.5\n300,10,1,4200",
        "T (K),p (MPa),v (L/mol),rho (mol/m3)\n100.5,1.25,0.0303,32950.5\n300,10,0.238,4200",
        "fluid,T (K),p (MPa),rho (mol/m3)\nAr,100.5,1.25,32950.5\nneon,30,1,1\nArgon,300,10,4200"
      })
  void everyFormGivesTheSamePoints(String text) {
    List<DataPoint> points = read(text).points();
    assertEquals(2, points.size());
    assertValue(100.5, points.get(0), TEMPERATURE);
    assertValue(1.25e6, points.get(0), PRESSURE);
    assertValue(32950.5, points.get(0), DENSITY);
    assertValue(300, points.get(1), TEMPERATURE);
    assertValue(1e7, points.get(1), PRESSURE);
    assertValue(4200, points.get(1), DENSITY);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,\ufeff,°C", "UTF-16LE,\ufeff,℃", "UTF-16BE,\ufeff,°C", "UTF-16LE,'',°C",
    "UTF-32LE,\ufeff,°C", "windows-1252,'',°C", "windows-1251,'',°C", "GBK,'',℃",
    "windows-31j,'',℃", "x-windows-949,'',℃"
  })
  void readsEveryEncoding(String charset, String mark, String unit) {
    String text = mark + "t (" + unit + "),B (cm3/mol)\r\n25,-16\r\n";
    assertValue(298.15, read(text.getBytes(Charset.forName(charset))).points().get(0), TEMPERATURE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ~~ | it is empty
          T (K),B (L/mol) | no rows of data
          100 1 2 | no heading. Name its 3 columns
          Zeit,Wert\\n1,2 | no column has a known name among 'Zeit', 'Wert'
          T,p,rho (mol/L)\\n1,2,3 | no unit is given for columns 'T', 'p'.
          T (K),p (MPaa),Z\\n1,2,3 | column 'p (MPaa)': Unknown unit 'MPaa'. Did you mean
          T (K),p (psig),Z\\n1,2,3 | gauge
          T (K),rho (MPa)\\n1,2 | MPa does not convert to mol/m3
          T,p,Z\\n(K),(Mpaa),-\\n1,2,3 | Unknown unit 'Mpaa'
          T (K),p (Pa),Z\\nK,bar,-\\n1,2,3 | another unit, 'bar'
          T*,rho*,Z\\n1,2,3 | -f reduced
          T_r,p (MPa),Z\\n1,2,3 | is a temperature
          T (K),h (J/mol)\\n1,2 | is a known property
          T (K),Z,Z\\n1,2,3 | both hold Z
          T (K),rho_sat (mol/L)\\n1,2 | saturated liquid's or the vapour's
          T (K),Z\\n1,2\\n\\n3,x | line 4: column 'Z': 'x' is not a number
          T (K),Z\\n#DIV/0!,2 | line 2: column 'T (K)': '#DIV/0!' is not a number
          T (K),Z\\n1,2\\n,3 | line 3: column 'T (K)' has no value
          T (K),Z\\n1,1.25² | is not a number
          T (K),Z\\n1,1e999 | too large
          T (degC),Z\\n-300,1 | line 2: T must be above absolute zero
          T (K),rho (mol/L)\\n1,-999 | line 2: rho must be at least 0
          T (K),Z\\n100,5,1,25 | line 2: it has 4 cells, but the heading has 2
          T (K),Z,run\\n1,2,3\\n1,2,000.5, | line 3: it has 4 cells
          T/K p/Pa Z\\n1 2 3\\n1 3 | line 3: it has 2 cells, but the heading has 3. Write -
          T (K);p (Pa);Z\\n100;1,234;1 | --decimal
          T (K);p (Pa);Z\\n100;1.234;1 | --decimal
          T (K);Z\\n1,5;2.5 | '2.5' does not fit the decimal comma
          T (K),rho (mol/L),v (L/mol)\\n1,2,3 | disagrees
          T (K),Z\\n1,2\\nT,Z\\n1,2 | line 3: no unit is given
          T (K),Z,phase\\n1,2,wet | 'wet' is not a phase
          fluid,T (K),Z\\nneon,1,2 | no rows of argon, only of 'neon'
          {"T": 1} | JSON
          %PDF-1.4 | PDF
          """)
  void namesTheCauseOfARefusal(String text, String cause) {
    assertRefused(cause, () -> read(text.replace("\\n", "\n")));
  }

  @Test
  void theDecimalMarkComesFromTheUserOrFromAnywhereInTheFile() {
    String text = "T (K);p (Pa);Z\n" + "100;1.234;1\n".repeat(1500);
    assertValue(1234, read(text + "100;1;0,5").points().get(0), PRESSURE);
    assertNoted("decimal comma and points between thousands", read(text + "100;1;0,5"));
    assertValue(
        1.234,
        read(text, ARGON, ReadOptions.DEFAULT.withDecimalMark('.')).points().get(0),
        PRESSURE);
  }

  @Test
  void columnsNameAFileWithNoHeadingOrReplaceItsOwn() {
    ReadOptions named = columns("T (K),-,B (cm3/mol)");
    for (String text :
        List.of("150 7 -85.5", "Our data\n150;7;-85,5", "T,p,rho\nK,-,-\n150,7,-85.5")) {
      assertValue(-85.5e-6, read(text, ARGON, named).points().get(0), SECOND_VIRIAL_COEFFICIENT);
    }
    assertRefused(
        "line 1: it has 4 cells, but --columns names 3", () -> read("1 2 3 4", ARGON, named));
    assertRefused("it has 2 columns, but --columns names 3", () -> read("1,2", ARGON, named));
    assertRefused("line 1: column 'T (K)': 'x'", () -> read("x,2,3\n1,2,3", ARGON, named));
    assertRefused("'foo' is not a known column", () -> read("1 2", ARGON, columns("T (K),foo")));
  }

  @Test
  void saysHowItWasRead() {
    assertEquals(
        List.of(
            "Read 1 row of UTF-8 text separated by semicolons, with a decimal comma; the heading is line 2.",
            "Took T from 'T (K)', p from 'p (bar)', Z from 'Z', phase from 'phase'.",
            "Not scored, as their zero is arbitrary: 'h (J/g)'.",
            "Left out 'run'.",
            "Skipped 1 cell with no value (line 3).",
            "Skipped 1 comment among the data (line 4).",
            "Skipped 1 row of a solid (line 5)."),
        read("Title\nT (K);p (bar);Z;h (J/g);run;phase\n90,5;1;n/a;3;4\n#91;1;1\n50;1;1;1;1;solid")
            .notes());
  }

  @Test
  void aFileThatCannotBeOpenedIsNamed(@TempDir Path folder) {
    assertRefused("it is a folder", () -> DataFiles.read(folder, ARGON, ReadOptions.DEFAULT));
    assertRefused(
        "x.csv: there is no such file",
        () -> DataFiles.read(folder.resolve("x.csv"), ARGON, ReadOptions.DEFAULT));
  }

  @Test
  void plainNumbersAreRoundedAsJavaRoundsThem() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(19))
              .toPlainString();
      assertEquals(Double.parseDouble(text), Numerals.parse(text.replace('.', ','), ','), text);
    }
  }

  @Test
  void aCodePageIsRecognisedOrNamed() {
    byte[] greek =
        "T (K);ρ (mol/L);w (m/s)\n300;0,4;323,4".getBytes(Charset.forName("windows-1253"));
    assertValues(read(greek), DENSITY, 400);
    assertNoted("windows-1253", read(greek));
    Charset dos = Charset.forName("IBM850");
    byte[] bytes = "t (°C),rho (mol/dm³)\n25,0.4".getBytes(dos);
    assertRefused("--encoding", () -> read(bytes));
    assertValues(read(bytes, ARGON, ReadOptions.DEFAULT.withEncoding(dos)), TEMPERATURE, 298.15);
    byte[] dosGreek = "T (K),ρ (mol/L),w (m/s)\n300,0.4,323".getBytes(Charset.forName("IBM737"));
    assertNoted("--encoding", read(dosGreek));
  }
}
