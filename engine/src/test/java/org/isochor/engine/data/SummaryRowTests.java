package org.isochor.engine.data;

import static org.isochor.api.data.Quantity.TEMPERATURE;
import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValues;
import static org.isochor.engine.data.Reading.read;
import static org.isochor.engine.data.Reading.states;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.InputRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Means and deviations under a table are no measurements. */
class SummaryRowTests {
  private static final String TABLE = "run,T (K),p (MPa),Z,note\n1,300,1,0.99,\n2,301,1,0.98,\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mean",
        "mean:",
        "AVERAGE",
        "Avg.",
        "Median",
        "Std dev",
        "St. Dev.",
        "S.D.",
        "STDEV.S",
        "Standard deviation",
        "std. error",
        "SEM",
        "RSD (%)",
        "Min",
        "Maximum",
        "Range",
        "Sum",
        "Grand Total",
        "count",
        "σ",
        "Mean (n=2)",
        "Run 1 average",
        "Uncertainty (k=2)",
        "Mittelwert",
        "Écart-type",
        "平均"
      })
  void areLeftOutWhereverTheirLabelIs(String label) {
    for (String text :
        List.of(
            TABLE + label + ",300.5,1,0.985,",
            TABLE + ",300.5,1,0.985," + label,
            TABLE + ",300.5,1,0.985,," + label,
            TABLE + "," + label + ",1,0.985,",
            TABLE + label + "\n,300.5,1,0.985,",
            "T/K p/MPa Z\n300 1 0.99\n301 1 0.98\n300.5 1 0.985 # " + label)) {
      DataSet data = read(text);
      assertValues(data, TEMPERATURE, 300, 301);
      assertNoted("Skipped 1 row of means or other statistics", data);
    }
  }

  @Test
  void mayFollowEachGroupAndHaveShortLabels() {
    String summary = "Mean,300.5,1,0.985,\ns,0.7,0,0.007,\nn,2,2,2,\n25%,300.2,1,0.98,\n";
    assertValues(read(TABLE + summary + "3,350,1,0.99,\n" + summary), TEMPERATURE, 300, 301, 350);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mean density",
        "Average (argon)",
        "Lowest",
        "µ",
        "<x>",
        "2σ",
        "SE",
        "CV",
        "Daily average",
        "Isotherm mean",
        "Std.-Abw.",
        "Overall",
        "Difference"
      })
  void aLooserLabelCountsInTheFirstColumn(String label) {
    assertValues(read(TABLE + label + ",300.5,1,0.985,"), TEMPERATURE, 300, 301);
  }

  @Test
  void aCaptionCoversOnlyWhatItNames() {
    assertValues(
        read(TABLE + "Averages\n,300.5,1,1,\n,320,1,1,\nRun 3\n3,350,1,1,"),
        TEMPERATURE,
        300,
        301,
        350);
    assertValues(read(TABLE + "Mean\n,300.5,1,1,\n3,350,1,1,"), TEMPERATURE, 300, 301, 350);
    assertValues(read(TABLE + "# mean,300.5,1,1,\n3,350,1,1,"), TEMPERATURE, 300, 301, 350);
  }

  @Test
  void aTotalIsNoStateToCompute() {
    InputRows rows = states("case,T,p\nmax,300,1\nTotal,600,2");
    assertEquals(300, rows.next().values()[0]);
    assertRefused("sums up other rows", rows.next()::values);
  }

  @Test
  void aTableOfMeansAloneIsRead() {
    DataSet data = read("value,T (K),Z\nmean,300,0.99\nsd,0.1,0.01\nmean,320,0.98\nsd,0.1,0.01");
    assertValues(data, TEMPERATURE, 300, 320);
    assertNoted("its means are read", data);
    assertEquals(1500, read("value,T (K),Z\n" + "mean,300,0.99\n".repeat(1500)).points().size());
  }

  @Test
  void aRemarkOrAnOperatorIsNoSummary() {
    assertEquals(
        4,
        read(TABLE + "3,302,1,0.9,mean of 3 readings\n4,303,1,0.9,max pressure reached")
            .points()
            .size());
    assertEquals(2, read("T (K),Z,operator\n300,1,Max\n301,1,SD").points().size());
    assertEquals(3, read("T (K),Z,x\n300,1,a\n301,1,Min 1998\n302,1,range 2").points().size());
  }

  @Test
  void aWorkbookShowsThemByTheirFormulas() {
    Xlsx book =
        new Xlsx()
            .sheet(
                "A",
                List.of("T (K)", "Z"),
                List.of(300, "<c><f>AVERAGE(D2:F2)</f><v>1</v></c>"),
                List.of(301, 1),
                List.of("<c><f>AVERAGE(A2:A3)</f><v>300.5</v></c>", 1),
                List.of(0.7, 0.1, "Std dev"));
    assertValues(read(book.bytes()), TEMPERATURE, 300, 301);
  }
}
