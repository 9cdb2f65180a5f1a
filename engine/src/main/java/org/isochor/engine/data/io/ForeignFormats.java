package org.isochor.engine.data.io;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Names the formats that are not read, each with the way out. */
public final class ForeignFormats {
  private static final String SAVE_AS = ". Save it as xlsx or CSV";
  private static final String UNPACK = ". Unpack it first";
  private static final String EXPORT = ". Export its table as CSV";
  private static final Pattern JSON = Pattern.compile("(\\[\\s*+)?\\{\\s*+\"");

  public static final String NUMBERS = "it is an Apple Numbers document. Export it as xlsx or CSV";

  private static final String[][] SIGNATURES = {
    {"\u00d0\u00cf\u0011\u00e0", "it is an old (.xls) or password-protected Office file" + SAVE_AS},
    {"%PDF", "it is a PDF file. Copy its table into a text file"},
    {"{\\rtf", "it is rich text (.rtf). Save it as plain text"},
    {"\u001f\u008b", "it is compressed with gzip" + UNPACK},
    {"BZh9", "it is compressed with bzip2" + UNPACK},
    {"\u00fd7zXZ", "it is compressed with xz" + UNPACK},
    {"7z\u00bc\u00af", "it is a 7z archive" + UNPACK},
    {"PAR1\u0015", "it is a Parquet file" + EXPORT},
    {"\u0089HDF", "it is an HDF5 file" + EXPORT},
    {"SQLite format 3", "it is an SQLite database" + EXPORT}
  };

  /** A zip archive holds the names of its parts, and OpenDocument its media type, uncompressed. */
  private static final String[][] ARCHIVE_PARTS = {
    {"opendocument.spreadsheet", "it is an OpenDocument spreadsheet (.ods)" + SAVE_AS},
    {"opendocument.text", "it is an OpenDocument text (.odt). Copy its table into a text file"},
    {"mimetype", "it is an OpenDocument file, such as a spreadsheet (.ods)" + SAVE_AS},
    {"Index/Document.iwa", NUMBERS},
    {"xl/workbook.bin", "it is a binary Excel workbook (.xlsb)" + SAVE_AS},
    {"word/document.xml", "it is a Word document. Copy its table into a text file"}
  };

  private ForeignFormats() {}

  static boolean hasSignature(String start) {
    return Arrays.stream(SIGNATURES).anyMatch(signature -> start.startsWith(signature[0]));
  }

  /** Returns why a file that starts so is not read; null if it may be text. */
  static @Nullable String ofStart(String start) {
    for (String[] signature : SIGNATURES) {
      if (start.startsWith(signature[0])) {
        return signature[1];
      }
    }
    if (JSON.matcher(start).lookingAt()) {
      return "it is JSON, but data are delimited text, xlsx or ThermoML in XML."
          + " A fluid file or a saved fit is a model: give it with -m or --reference";
    }
    long controls = start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return controls > 8 + start.length() / 25
        ? "it is a binary file, but data are delimited text, xlsx or ThermoML"
        : null;
  }

  /** Fails if a zip archive is a document of some other program. */
  public static void checkArchive(byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    for (String[] part : ARCHIVE_PARTS) {
      if (raw.contains(part[0]) && !raw.contains("xl/workbook.xml")) {
        throw new InvalidInputException(part[1]);
      }
    }
  }

  /** Returns why XML with this root element is not read. */
  public static String ofXmlRoot(String root) {
    return switch (root) {
      case "document" ->
          "it is a flat OpenDocument file (.fods) or other XML, but not ThermoML" + SAVE_AS;
      case "Workbook" -> "it is an Excel 2003 XML spreadsheet" + SAVE_AS;
      default ->
          "it is XML or HTML, but not ThermoML, whose root is DataReport. Save its table as text";
    };
  }
}
