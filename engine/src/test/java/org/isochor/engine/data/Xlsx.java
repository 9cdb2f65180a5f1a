package org.isochor.engine.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that makes a workbook. Style 1 is a date and style 2 a percentage. */
final class Xlsx {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder relations = new StringBuilder();

  /** Adds a sheet. A cell is a number, text, or the XML of a cell. */
  Xlsx sheet(String name, List<?>... rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int i = 0; i < rows.length; i++) {
      xml.append("<row r='").append(i + 1).append("'>");
      for (Object cell : rows[i]) {
        if (cell instanceof Number) {
          xml.append("<c><v>").append(cell).append("</v></c>");
        } else if (cell.toString().startsWith("<")) {
          xml.append(cell);
        } else {
          xml.append("<c t='inlineStr'><is><t>").append(cell).append("</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return sheetXml(name, xml + "</sheetData></worksheet>");
  }

  Xlsx sheetXml(String name, String xml) {
    int number = parts.size() + 1;
    parts.put("xl/worksheets/sheet" + number + ".xml", xml);
    sheets.append("<sheet name='%s' sheetId='%d' r:id='r%d'/>".formatted(name, number, number));
    relations.append(
        "<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(number, number));
    return this;
  }

  Map<String, String> parts() {
    Map<String, String> all = new LinkedHashMap<>(parts);
    all.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + TYPE
            + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
            + TYPE
            + "styles+xml'/></Types>");
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + sheets
            + "</sheets></workbook>");
    all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    all.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='10'/></cellXfs></styleSheet>");
    return all;
  }

  byte[] bytes() {
    return zip(parts());
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
