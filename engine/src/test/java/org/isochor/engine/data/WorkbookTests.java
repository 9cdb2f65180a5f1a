package org.isochor.engine.data;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.SECOND_VIRIAL_COEFFICIENT;
import static org.isochor.api.data.Quantity.TEMPERATURE;
import static org.isochor.api.data.Quantity.VAPOUR_PRESSURE;
import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertNoted;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.assertValue;
import static org.isochor.engine.data.Reading.assertValues;
import static org.isochor.engine.data.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Substance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTests {
  private static final List<String> HEADING = List.of("T (K)", "rho (mol/L)", "u(rho) (%)");

  @Test
  void readsNumbersTextAndFormulasFromTheSheetWithData() {
    DataSet data =
        read(
            new Xlsx()
                .sheet("Read me", List.of("Measured in May"))
                .sheet(
                    "Data",
                    List.of("Argon"),
                    HEADING,
                    List.of("100,5", 1.234, "<c s='2'><v>0.005</v></c>", "", 42),
                    List.of("<c><f>A3*2</f><v>201</v></c>", "2,5"))
                .bytes());
    assertValue(100.5, data.points().get(0), TEMPERATURE);
    assertValue(1234, data.points().get(0), DENSITY);
    assertEquals(6.17, data.points().get(0).uncertainty(DENSITY).orElseThrow(), 1e-9);
    assertValue(201, data.points().get(1), TEMPERATURE);
    assertValue(2500, data.points().get(1), DENSITY);
    assertNoted("the sheet 'Data'", data);
  }

  @Test
  void severalSheetsWithDataNeedAChoice() {
    byte[] book =
        new Xlsx()
            .sheet("May", HEADING, List.of(1, 2))
            .sheet("June", HEADING, List.of(3, 4))
            .bytes();
    assertRefused("--sheet among 'May', 'June'", () -> read(book));
    assertValue(
        3, read(book, ARGON, ReadOptions.DEFAULT.withSheet("june")).points().get(0), TEMPERATURE);
    assertRefused(
        "Did you mean: June", () -> read(book, ARGON, ReadOptions.DEFAULT.withSheet("Jnue")));
  }

  @Test
  void namesTheCauseOfARefusal() {
    Map.of(
            "<c s='1'><v>45413</v></c>",
            "row 2: column 'rho (mol/L)': 'a date or time'",
            "<c t='e'><v>#REF!</v></c>",
            "'#REF!' is not a number",
            "<c><v>" + "9".repeat(101) + "</v></c>",
            "more digits than the limit",
            "<c t='d'><v>2020-05-01</v></c>",
            "Strict Open XML",
            "<c><f>A1</f></c>",
            "no saved result",
            "<c r='ZZZZZZ2'><v>1</v></c>",
            "outside the sheet")
        .forEach(
            (cell, cause) ->
                assertRefused(
                    cause, () -> read(new Xlsx().sheet("A", HEADING, List.of(1, cell)).bytes())));
    assertRefused("not an xlsx", () -> read(Xlsx.zip(Map.of("data.csv", "T"))));
    assertRefused(
        "cut short", () -> read(Arrays.copyOf(new Xlsx().sheet("A", HEADING).bytes(), 300)));
    assertRefused(
        "old (.xls)", () -> read(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}));
  }

  @Test
  void withoutItsLibraryOnlyWorkbooksAreRefused(@TempDir Path folder) throws Exception {
    Path book = Files.write(folder.resolve("a.xlsx"), new Xlsx().sheet("A", HEADING).bytes());
    Path text = Files.writeString(folder.resolve("a.csv"), "T,Z\n1,1");
    URL[] path =
        Stream.of(DataFiles.class, Fluid.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> fluid = bare.loadClass(Fluid.class.getName());
      Class<?> options = bare.loadClass(ReadOptions.class.getName());
      var read =
          bare.loadClass(DataFiles.class.getName())
              .getMethod("read", Path.class, bare.loadClass(Substance.class.getName()), options);
      Object reduced = fluid.getField("REDUCED").get(null);
      Object defaults = options.getField("DEFAULT").get(null);
      assertTrue(read.invoke(null, text, reduced, defaults).toString().contains("Read 1 row"));
      Throwable refusal =
          assertThrows(
                  ReflectiveOperationException.class,
                  () -> read.invoke(null, book, reduced, defaults))
              .getCause();
      assertTrue(refusal.getMessage().contains("fastexcel-reader"), refusal.toString());
    }
  }

  @Test
  void readsPercentagesAndSuperscriptsAsTheyAreShown() throws IOException {
    DataPoint point = read(fixture("percent-cell")).points().get(0);
    assertEquals(0.001, point.uncertainty(DENSITY).orElseThrow() / point.get(DENSITY), 1e-12);
    DataSet raised = read(fixture("superscript"));
    assertValues(raised, SECOND_VIRIAL_COEFFICIENT, -15.2e-6);
    assertValues(raised, PRESSURE, 1e6);
    String rich =
        "<c t='inlineStr'><is><r><t>%s</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>%s</t></r></is></c>";
    Function<String, DataSet> withCell =
        cell ->
            read(new Xlsx().sheet("A", List.of("T (K)", "p_sat (Pa)"), List.of(100, cell)).bytes());
    assertValues(withCell.apply(rich.formatted("10", "5")), VAPOUR_PRESSURE, 1e5);
    assertValues(withCell.apply(rich.formatted("3.2×10", "5")), VAPOUR_PRESSURE, 3.2e5);
    assertRefused("'3.2¹' is not a number", () -> withCell.apply(rich.formatted("3.2", "1")));
  }

  @Test
  void noDateIsANumber() throws IOException {
    byte[] eastAsian = fixture("east-asian-date");
    assertRefused("row 2: column 'p (MPa)': 'a date or time'", () -> read(eastAsian));
    for (int id : new int[] {14, 22, 27, 36, 45, 46, 47, 50, 58, 71, 81}) {
      assertRefused("a date or time", () -> read(formatted(id, "")));
    }
    for (String pattern :
        List.of("yyyy-mm-dd", "[h]", "[ss].0", "ss.00", "[$-411]ggge", "aaa", "[$-F800]dddd")) {
      assertRefused("a date or time", () -> read(formatted(164, pattern)));
    }
    for (String pattern :
        List.of(
            "0.00E+00",
            "General",
            "[Red]0.0",
            "0.0&quot; days&quot;",
            "0.0\\ \\m",
            "#,##0_);(#,##0)")) {
      assertValues(read(formatted(164, pattern)), TEMPERATURE, 300);
    }
  }

  @Test
  void aCellMergedDownwardsHoldsForEachRow() {
    Map<String, String> parts =
        new Xlsx()
            .sheet("A", List.of("T (K)", "Z"), List.of(300, 1), List.of("", 2), List.of(320, 3))
            .parts();
    parts.replaceAll(
        (name, xml) ->
            xml.replace(
                "</sheetData>", "</sheetData><mergeCells><mergeCell ref='A2:A3'/></mergeCells>"));
    assertValues(read(Xlsx.zip(parts)), TEMPERATURE, 300, 300, 320);
  }

  @ParameterizedTest
  @CsvSource({
    "Index/Document.iwa,Apple Numbers",
    "xl/workbook.bin,(.xlsb)",
    "word/document.xml,Word document"
  })
  void namesTheFormatsOfOtherPrograms(String part, String format) {
    assertRefused(format, () -> read(Xlsx.zip(Map.of(part, "x"))));
  }

  @Test
  void namesAnOpenDocumentSpreadsheet() {
    Map<String, String> parts =
        Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", "<a/>");
    assertRefused("(.ods). Save it as xlsx or CSV", () -> read(Xlsx.zip(parts)));
    assertRefused("Excel 2003 XML", () -> read("<?xml version='1.0'?><Workbook/>"));
  }

  private static byte[] formatted(int id, String pattern) {
    Map<String, String> parts =
        new Xlsx().sheet("A", List.of("T (K)", "Z"), List.of("<c s='1'><v>300</v></c>", 1)).parts();
    String custom =
        pattern.isEmpty()
            ? ""
            : "<numFmts><numFmt numFmtId='164' formatCode='" + pattern + "'/></numFmts>";
    parts.put(
        "xl/styles.xml",
        "<styleSheet>"
            + custom
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='"
            + id
            + "'/></cellXfs></styleSheet>");
    return Xlsx.zip(parts);
  }

  private static byte[] fixture(String name) throws IOException {
    try (InputStream in = WorkbookTests.class.getResourceAsStream(name + ".xlsx")) {
      return in.readAllBytes();
    }
  }
}
