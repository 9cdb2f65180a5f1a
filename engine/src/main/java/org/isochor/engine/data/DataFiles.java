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
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isochor.api.data.DataColumn;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.engine.data.io.Content;
import org.isochor.engine.data.io.ForeignFormats;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.io.SequentialInput;
import org.isochor.engine.data.io.XmlCursor;
import org.isochor.engine.data.mixture.ComponentTable;
import org.isochor.engine.data.mixture.CompositionColumns;
import org.isochor.engine.data.row.MeasurementReader;
import org.isochor.engine.data.row.StateReader;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.data.table.KnownNames;
import org.isochor.engine.data.table.Table;
import org.isochor.engine.data.text.DelimitedText;
import org.isochor.engine.data.thermoml.ThermoMlReader;
import org.isochor.engine.data.workbook.Workbook;
import org.isochor.engine.fluids.KnownFluids;

/** The way in to data: the bundled tables, users' files, and streams of states to compute. */
public final class DataFiles {
  private DataFiles() {}

  public static List<DataSet> bundled(Fluid fluid) {
    return BundledTables.of(fluid);
  }

  public static DataSet read(Path file, Substance substance, ReadOptions options) {
    if (Files.isDirectory(file)) {
      boolean numbers = file.toString().endsWith(".numbers");
      throw new InvalidInputException(
          "Cannot read " + file + ": " + (numbers ? ForeignFormats.NUMBERS : "it is a folder"));
    }
    // The last part of a pipe's path, such as the 63 of /dev/fd/63, would tell the user nothing.
    String name = String.valueOf(Files.isRegularFile(file) ? file.getFileName() : file);
    try (InputStream content = Files.newInputStream(file)) {
      return read(name, content, substance, options);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Reads a stream in whichever format it is, and leaves it open. */
  public static DataSet read(
      String name, InputStream content, Substance substance, ReadOptions options) {
    return read(
        name,
        content,
        substance,
        options,
        xml -> ThermoMlReader.read(name, xml, substance, options),
        table -> table.read(name));
  }

  public static List<DataColumn> columns(
      String name, InputStream content, Substance substance, ReadOptions options) {
    return read(name, content, substance, options, xml -> List.of(), MeasurementReader::columns);
  }

  private static <T> T read(
      String name,
      InputStream content,
      Substance substance,
      ReadOptions options,
      Function<XmlCursor, T> ofXml,
      Function<MeasurementReader, T> ofTable) {
    try {
      byte[] bytes = new SequentialInput(content).readNBytes(Limits.MAX_FILE_BYTES + 1);
      if (bytes.length > Limits.MAX_FILE_BYTES) {
        throw new InvalidInputException(
            "it is larger than the limit of "
                + Limits.MAX_FILE_BYTES / Limits.MEGABYTE
                + " MB. Split or thin the data");
      }
      Content.Format format = content(bytes, options).format();
      Fluid fluid = CompositionColumns.standIn(substance);
      requireFitting(options, substance);
      if (format == Content.Format.XML) {
        return ofXml.apply(new XmlCursor(content(bytes, options).xml()));
      }
      WantedSubstance wanted =
          substance instanceof Mixture mixture
              ? WantedSubstance.ofData(mixture, fluid)
              : WantedSubstance.ofData(fluid, options);
      Supplier<Table> table =
          format == Content.Format.TEXT
              ? () ->
                  DelimitedText.of(
                      content(bytes, options).lines(), options, KnownNames.of(substance))
              : workbook(bytes, options, wanted);
      return ofTable.apply(new MeasurementReader(table, substance, options, wanted));
    } catch (IOException | InvalidInputException e) {
      throw unreadable(name, e);
    }
  }

  /** Starts to read states from delimited text, of any length. The stream is left open. */
  public static InputRows inputs(
      String name, InputStream content, Substance substance, ReadOptions options) {
    try {
      Content text = new Content(content, options.encoding());
      requireText(text, "states");
      return new StateReader(
          DelimitedText.ofStream(text.lines(), options, KnownNames.of(substance)),
          substance,
          options);
    } catch (IOException | InvalidInputException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads a file of components and amounts; takes the basis that the user named, if any. */
  public static Substance components(Path file, Optional<Basis> basis, KnownFluids known) {
    try (InputStream content = Files.newInputStream(file)) {
      Content text = new Content(content, Optional.empty());
      requireText(text, "components");
      return ComponentTable.read(String.valueOf(file.getFileName()), text.lines(), basis, known);
    } catch (IOException | InvalidInputException e) {
      throw unreadable(file.toString(), e);
    }
  }

  private static void requireFitting(ReadOptions options, Substance substance) {
    if (substance instanceof Mixture && options.compound().isPresent()) {
      throw new InvalidInputException(
          "--compound is for a pure fluid. For a mixture, say whose each amount is with --columns");
    }
    if (substance instanceof Fluid && !options.components().isEmpty()) {
      throw new InvalidInputException("--components is for a mixture. Name one with -f A,B");
    }
  }

  private static void requireText(Content content, String what) {
    if (content.format() != Content.Format.TEXT) {
      throw new InvalidInputException(
          what
              + " are read from delimited text only, and not from a workbook or XML. Save it as CSV");
    }
  }

  private static Supplier<Table> workbook(
      byte[] bytes, ReadOptions options, WantedSubstance wanted) {
    ForeignFormats.checkArchive(bytes);
    try {
      return new Workbook(bytes, options, wanted)::table;
    } catch (NoClassDefFoundError | IllegalAccessError missing) {
      throw new InvalidInputException(
          "reading xlsx needs org.dhatim:fastexcel-reader on the class path, or required as a module."
              + " Add it, or save the sheet as CSV",
          missing);
    }
  }

  private static Content content(byte[] bytes, ReadOptions options) {
    try {
      return new Content(new ByteArrayInputStream(bytes), options.encoding());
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
