package org.isochor.engine.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;

/** The way in to data: the bundled tables, users' files, and streams of states to compute. */
public final class DataFiles {
  private DataFiles() {}

  public static List<DataSet> bundled(Fluid fluid) {
    return BundledTables.of(fluid);
  }

  public static DataSet read(Path file, Fluid fluid, ReadOptions options) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException("Cannot read " + file + ": it is a folder");
    }
    try (InputStream content = Files.newInputStream(file)) {
      return read(String.valueOf(file.getFileName()), content, fluid, options);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Reads a stream in whichever format it is, and leaves it open. */
  public static DataSet read(String name, InputStream content, Fluid fluid, ReadOptions options) {
    try {
      byte[] bytes = content.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new InvalidInputException(
            "it is larger than the limit of "
                + Limits.FILE_BYTES / Limits.MEGABYTE
                + " MB. Split or thin the data");
      }
      return switch (content(bytes).format()) {
        case TEXT ->
            table(name, () -> Table.ofText(content(bytes).lines(), options), fluid, options);
        case WORKBOOK -> table(name, workbook(bytes, options), fluid, options);
        case XML -> ThermoMl.read(name, new Xml(content(bytes).xml()), fluid);
      };
    } catch (IOException | InvalidInputException e) {
      throw unreadable(name, e);
    }
  }

  /** Starts to read states from delimited text, of any length. The stream is left open. */
  public static InputRows inputs(
      String name, InputStream content, Fluid fluid, ReadOptions options) {
    try {
      Content text = new Content(content);
      if (text.format() != Content.Format.TEXT) {
        throw new InvalidInputException("states are read from delimited text only. Save it as CSV");
      }
      return new StreamedInputs(Table.ofText(text.lines(), options), fluid, options);
    } catch (IOException | InvalidInputException e) {
      throw unreadable(name, e);
    }
  }

  private static DataSet table(
      String name, Supplier<Table> table, Fluid fluid, ReadOptions options) {
    Supplier<Table> whole = () -> IsothermCaptions.applyTo(table.get(), options);
    return new TableData(whole.get(), fluid, options).read(name, whole);
  }

  private static Supplier<Table> workbook(byte[] bytes, ReadOptions options) {
    try {
      return new Workbook(bytes, options)::table;
    } catch (NoClassDefFoundError | IllegalAccessError missing) {
      throw new InvalidInputException(
          "reading xlsx needs org.dhatim:fastexcel-reader on the class path, or required as a module."
              + " Add it, or save the sheet as CSV",
          missing);
    }
  }

  private static Content content(byte[] bytes) {
    try {
      return new Content(new ByteArrayInputStream(bytes));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static InvalidInputException unreadable(String name, Exception failure) {
    String cause = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      cause = "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    }
    return new InvalidInputException("Cannot read " + name + ": " + cause, failure);
  }
}
