package org.isochor.engine.data.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.io.Content;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.XmlCursor;
import org.jspecify.annotations.Nullable;

/**
 * Holds a workbook to the limits, which its library does not do, and packs it anew, so that the
 * library sees only parts that were checked. On the way it notes the markup that the library drops.
 */
final class WorkbookParts {
  private static final int MAX_PARTS = 2000;
  private static final int MAX_CELLS_IN_A_ROW = 16_384;
  private static final int MAX_NUMBER_LENGTH = 100;
  private static final int MAX_DEFINITIONS = 500_000;
  private static final Pattern UNUSED =
      Pattern.compile("(?:.*/)?(?:charts|drawings|theme|media|docprops|customxml|pivotcache)/.*");

  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final Map<Integer, String> raisedStrings = new HashMap<>();
  private final Map<String, String> fileOfRelation = new HashMap<>();
  private final Map<String, SheetMarkup> markupOfFile = new HashMap<>();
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
      if (parts.size() > MAX_PARTS) {
        throw new InvalidInputException("it has more parts than the limit of " + MAX_PARTS);
      }
      parts.removeIf(part -> !isNeeded(part.getName().toLowerCase(Locale.ROOT)));
      // A size may be false, so the bytes are counted too; a true one saves unpacking them.
      checkSize(parts.stream().mapToLong(ZipArchiveEntry::getSize).sum());
      // The sheets refer to the shared strings, so those come first.
      parts.sort(
          Comparator.comparing(part -> !fileName(part.getName()).startsWith("sharedstrings")));
      for (ZipArchiveEntry part : parts) {
        try (InputStream content = zip.getInputStream(part)) {
          out.putNextEntry(new ZipEntry(part.getName()));
          check(
              part.getName(),
              new XmlCursor(new Content(new Copied(content, out), Optional.empty()).xml()));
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

  /** Returns the markup of the sheet that the workbook refers to by this id. */
  SheetMarkup markupOf(String relation) {
    return markupOfFile.getOrDefault(fileOfRelation.getOrDefault(relation, ""), new SheetMarkup());
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }

  private static boolean isNeeded(String name) {
    return (name.endsWith(".xml") || name.endsWith(".rels"))
        && (name.startsWith("xl/") || name.equals("[content_types].xml"))
        && !UNUSED.matcher(name).matches();
  }

  private void check(String part, XmlCursor xml) {
    try {
      int strings = 0;
      while (xml.nextElement()) {
        switch (xml.name()) {
          case "worksheet", "sheetData", "row" -> {
            markupOfFile.put(fileName(part), checkSheet(xml));
            return;
          }
          case "workbook" -> workbook = true;
          case "Override" -> styled |= xml.attribute("ContentType").endsWith("styles+xml");
          case "si" -> {
            countDefinition();
            String raised = RichText.withSuperscripts(xml);
            if (raised != null) {
              raisedStrings.put(strings, raised);
            }
            strings++;
          }
          case "Relationship" -> {
            countDefinition();
            if (fileName(part).equals("workbook.xml.rels")) {
              fileOfRelation.put(xml.attribute("Id"), fileName(xml.attribute("Target")));
            }
          }
          case "xf", "numFmt", "sheet" -> countDefinition();

          default -> {}
        }
      }
    } catch (InvalidInputException e) {
      throw new InvalidInputException("part " + Messages.quoted(part) + ": " + e.getMessage(), e);
    }
  }

  /** Reads to the end of the part. */
  private SheetMarkup checkSheet(XmlCursor xml) {
    SheetMarkup markup = new SheetMarkup();
    SheetMarkup.Address cell = new SheetMarkup.Address(0, -1);
    int cells = 0;
    String type = "";
    while (xml.nextElement()) {
      String raised = null;
      switch (xml.name()) {
        case "row" -> {
          SheetMarkup.Address start = SheetMarkup.Address.parse("A" + xml.attribute("r"));
          cell = new SheetMarkup.Address(start == null ? cell.row() + 1 : start.row(), -1);
          cells = 0;
        }
        case "c" -> {
          cell = checkedCell(xml, cell, ++cells);
          type = xml.attribute("t");
        }
        case "v" -> raised = checkedValue(xml.element().text(), type);
        case "is" -> raised = RichText.withSuperscripts(xml);
        case "mergeCell" -> {
          countDefinition();
          markup.merge(xml.attribute("ref"));
        }
        default -> {}
      }
      if (raised != null) {
        countDefinition();
        markup.setText(cell, raised);
      }
    }
    return markup;
  }

  /** Returns the shared string that a value refers to, if that has superscripts. */
  private @Nullable String checkedValue(String value, String type) {
    if (!type.equals("str") && value.length() > MAX_NUMBER_LENGTH) {
      throw new InvalidInputException(
          "a number has more digits than the limit of " + MAX_NUMBER_LENGTH);
    }
    boolean mayBeRaised = !raisedStrings.isEmpty() && type.equals("s") && value.matches("\\d{1,9}");
    return mayBeRaised ? raisedStrings.get(Integer.valueOf(value)) : null;
  }

  /** Returns the address of a cell, which follows the one before if it states none. */
  private static SheetMarkup.Address checkedCell(
      XmlCursor xml, SheetMarkup.Address before, int placeInRow) {
    String stated = xml.attribute("r");
    SheetMarkup.Address address =
        stated.isEmpty()
            ? new SheetMarkup.Address(before.row(), before.column() + 1)
            : SheetMarkup.Address.parse(stated);
    if (address == null || placeInRow > MAX_CELLS_IN_A_ROW) {
      throw new InvalidInputException("a cell lies outside the sheet");
    }
    if (xml.attribute("t").equals("d")) {
      throw new InvalidInputException(
          "it has dates in Strict Open XML. Save it as an ordinary workbook, or as CSV");
    }
    return address;
  }

  private void countDefinition() {
    if (++definitions > MAX_DEFINITIONS) {
      throw new InvalidInputException(
          "it has more texts and styles than the limit of " + MAX_DEFINITIONS);
    }
  }

  private static void checkSize(long size) {
    if (size > Limits.MAX_UNPACKED_BYTES) {
      throw new InvalidInputException(
          "it unpacks to more than the limit of "
              + Limits.MAX_UNPACKED_BYTES / Limits.MEGABYTE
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
