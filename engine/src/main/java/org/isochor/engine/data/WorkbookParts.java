package org.isochor.engine.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.isochor.api.error.InvalidInputException;

/**
 * Holds a workbook to the limits, which its library does not do, and packs it anew, so that the
 * library sees only parts that were checked.
 */
final class WorkbookParts {
  private static final int MOST_PARTS = 2000;
  private static final int MOST_CELLS_IN_A_ROW = 16_384;
  private static final int LONGEST_NUMBER = 100;
  private static final int MOST_DEFINITIONS = 500_000;
  private static final Pattern CELL_ADDRESS = Pattern.compile("(?:[A-Z]{1,3}\\d{1,7})?");
  private static final Pattern UNUSED =
      Pattern.compile("(?:.*/)?(?:charts|drawings|theme|media|docprops|customxml|pivotcache)/.*");

  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private long unpacked;
  private int definitions;
  private boolean styled;
  private boolean workbook;

  WorkbookParts(byte[] bytes) throws IOException {
    try (ZipFile zip =
            ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
        ZipOutputStream out = new ZipOutputStream(packed)) {
      out.setLevel(Deflater.BEST_SPEED);
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (parts.size() > MOST_PARTS) {
        throw new InvalidInputException("it has more parts than the limit of " + MOST_PARTS);
      }
      parts.removeIf(part -> !isNeeded(part.getName().toLowerCase(Locale.ROOT)));
      // A size may be false, so the bytes are counted too; a true one saves unpacking them.
      checkSize(parts.stream().mapToLong(ZipArchiveEntry::getSize).sum());
      for (ZipArchiveEntry part : parts) {
        try (InputStream content = zip.getInputStream(part)) {
          out.putNextEntry(new ZipEntry(part.getName()));
          check(part.getName(), new Xml(new Content(new Copied(content, out)).xml()));
        }
      }
    }
    if (!workbook) {
      throw new InvalidInputException(
          "it is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV");
    }
  }

  byte[] bytes() {
    return packed.toByteArray();
  }

  /** Returns whether the workbook has number formats. */
  boolean isStyled() {
    return styled;
  }

  private static boolean isNeeded(String name) {
    return (name.endsWith(".xml") || name.endsWith(".rels"))
        && (name.startsWith("xl/") || name.equals("[content_types].xml"))
        && !UNUSED.matcher(name).matches();
  }

  private void check(String part, Xml xml) {
    try {
      int cells = 0;
      boolean numeric = false;
      while (xml.nextElement()) {
        switch (xml.name()) {
          case "row" -> cells = 0;
          case "c" -> {
            // The chain of calculation lists cells too, but in no row.
            cells += part.contains("calcChain") ? 0 : 1;
            checkCell(xml, cells);
            numeric = !xml.attribute("t").equals("str");
          }
          case "v" -> {
            if (numeric && xml.element().text().length() > LONGEST_NUMBER) {
              throw new InvalidInputException(
                  "a number has more digits than the limit of " + LONGEST_NUMBER);
            }
          }
          case "workbook" -> workbook = true;
          case "Override" -> styled |= xml.attribute("ContentType").endsWith("styles+xml");
          case "si", "xf", "numFmt", "sheet", "Relationship" -> {
            if (++definitions > MOST_DEFINITIONS) {
              throw new InvalidInputException(
                  "it has more texts and styles than the limit of " + MOST_DEFINITIONS);
            }
          }
          default -> {}
        }
      }
    } catch (InvalidInputException e) {
      throw new InvalidInputException("part " + Wording.quoted(part) + ": " + e.getMessage(), e);
    }
  }

  private static void checkCell(Xml cell, int placeInRow) {
    if (placeInRow > MOST_CELLS_IN_A_ROW || !CELL_ADDRESS.matcher(cell.attribute("r")).matches()) {
      throw new InvalidInputException("a cell lies outside the sheet");
    }
    if (cell.attribute("t").equals("d")) {
      throw new InvalidInputException(
          "it has dates in Strict Open XML. Save it as an ordinary workbook, or as CSV");
    }
  }

  private static void checkSize(long size) {
    if (size > Limits.UNPACKED_BYTES) {
      throw new InvalidInputException(
          "it unpacks to more than the limit of "
              + Limits.UNPACKED_BYTES / Limits.MEGABYTE
              + " MB");
    }
  }

  /** Counts and copies what is read. */
  private final class Copied extends InputStream {
    private final InputStream in;
    private final ZipOutputStream out;

    Copied(InputStream in, ZipOutputStream out) {
      this.in = in;
      this.out = out;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      if (read > 0) {
        unpacked += read;
        checkSize(unpacked);
        out.write(buffer, offset, read);
      }
      return read;
    }
  }
}
